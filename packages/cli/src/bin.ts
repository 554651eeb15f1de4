#!/usr/bin/env node
import { SpanwiseError } from '@spanwise/range-core';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { InputError, withFlags } from './run/errors.js';
import { withEpochUnit } from './flags/options.js';
import { tell } from './run/io.js';
import { printable } from './text/characters.js';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** The commands, by the question that they answer. Each is loaded only when it is asked for. */
const COMMANDS: Record<string, Record<string, () => Promise<Command>>> = {
  'What is covered, and what is not?': {
    merge: async () => (await import('./commands/merge.js')).merge,
    gaps: async () => (await import('./commands/gaps.js')).gaps,
    intersect: async () => (await import('./commands/combine.js')).intersect,
    subtract: async () => (await import('./commands/combine.js')).subtract,
    flatten: async () => (await import('./commands/flatten.js')).flatten,
  },
  'How much in each period?': {
    cover: async () => (await import('./commands/cover.js')).cover,
    bucket: async () => (await import('./commands/bucket.js')).bucket,
  },
  'What happens at once, and when is everyone free?': {
    depth: async () => (await import('./commands/depth.js')).depth,
    overlaps: async () => (await import('./commands/overlaps.js')).overlaps,
    slots: async () => (await import('./commands/slots.js')).slots,
  },
  'How much working time?': {
    elapsed: async () => (await import('./commands/elapsed.js')).elapsed,
    shifts: async () => (await import('./commands/shifts.js')).shifts,
    workdays: async () => (await import('./commands/workdays.js')).workdays,
  },
  'What does this text mean?': {
    dates: async () => (await import('./commands/dates.js')).dates,
    duration: async () => (await import('./commands/duration.js')).duration,
    edtf: async () => (await import('./commands/edtf.js')).edtf,
  },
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
  .commandsGroup('More:')
  .helpCommand(true)
  .exitOverride()
  .configureOutput({
    outputError: (message, write) => write(message.split('\n').map(printable).join('\n')),
  });

async function run(words: string[]): Promise<void> {
  const all = Object.entries(COMMANDS).flatMap(([question, commands]) =>
    Object.entries(commands).map(([name, load]) => ({ question, name, load })),
  );
  const asked = all.filter(({ name }) => name === words[0]);
  for (const { question, load } of asked.length ? asked : all)
    program.addCommand((await load()).copyInheritedSettings(program).helpGroup(question));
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
