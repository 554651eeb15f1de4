#!/usr/bin/env node
import { SpanwiseError } from '@spanwise/range-core';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { bucket } from './commands/bucket.js';
import { dates } from './commands/dates.js';
import { duration } from './commands/duration.js';
import { edtf } from './commands/edtf.js';
import { flatten } from './commands/flatten.js';
import { gaps } from './commands/gaps.js';
import { merge } from './commands/merge.js';
import { shifts } from './commands/shifts.js';
import { workdays } from './commands/workdays.js';
import { InputError, withFlags } from './errors.js';
import { printable, tell } from './output/terminal.js';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') process.exit(0);
  tell(`cannot write the result: ${error.message}`);
  process.exit(BAD_INPUT);
});

const program = new Command('spanwise')
  .description('Ranges and time spans, from CSV files and from text.')
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (message, write) => write(message.split('\n').map(printable).join('\n')),
  });
for (const command of [merge, gaps, flatten, bucket, shifts, dates, workdays, duration, edtf]) {
  program.addCommand(command.copyInheritedSettings(program));
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && BAD_USAGE;
  } else if (error instanceof InputError || error instanceof SpanwiseError) {
    tell(error instanceof SpanwiseError ? withFlags(error.message) : error.message);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
});
