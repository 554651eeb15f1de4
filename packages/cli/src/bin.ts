#!/usr/bin/env node
import { SpanwiseError } from '@spanwise/range-core';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { InputError, withFlags } from './errors.js';
import { withEpochUnit } from './options.js';
import { printable, tell } from './output/terminal.js';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** The commands. Each is loaded when it is asked for, with only the libraries that it needs. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  merge: async () => (await import('./commands/merge.js')).merge,
  gaps: async () => (await import('./commands/gaps.js')).gaps,
  flatten: async () => (await import('./commands/flatten.js')).flatten,
  bucket: async () => (await import('./commands/bucket.js')).bucket,
  shifts: async () => (await import('./commands/shifts.js')).shifts,
  dates: async () => (await import('./commands/dates.js')).dates,
  workdays: async () => (await import('./commands/workdays.js')).workdays,
  duration: async () => (await import('./commands/duration.js')).duration,
  edtf: async () => (await import('./commands/edtf.js')).edtf,
};

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') process.exit(0);
  tell(`cannot write the result: ${error.message}`);
  process.exit(BAD_INPUT);
});

const program = new Command('spanwise')
  .description('Ranges and time spans, from files and from text.')
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (message, write) => write(message.split('\n').map(printable).join('\n')),
  });

async function run(words: string[]): Promise<void> {
  const names = Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS);
  for (const name of names)
    program.addCommand((await COMMANDS[name]()).copyInheritedSettings(program));
  await program.parseAsync(withEpochUnit(words), { from: 'user' });
}

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && BAD_USAGE;
  } else if (error instanceof InputError || error instanceof SpanwiseError) {
    tell(error instanceof SpanwiseError ? withFlags(error.message) : error.message);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
});
