import type { Command } from 'commander';
import { keepOption, printed, spanCommand } from '../flags/options.js';
import { SpanInput, type FileFacts } from '../input/spans/span-input.js';
import { holdRows, streamRows } from '../input/spans/stream-rows.js';
import type { SpanFlags } from '../input/values/flags.js';
import { RowPacker } from '../model/row-packer.js';
import { zoneOf } from '../model/zone.js';
import type { FormatFlags } from '../output/report.js';
import { tell, type Io } from '../run/io.js';
import { Progress } from '../run/progress.js';
import { counted } from '../text/numbers.js';
import type { Join, JoinedFile } from './join/pairs.js';
import { isWorthThread, openPairsIn } from './join/thread.js';

type Flags = SpanFlags & FormatFlags;

const ALERTS = printed(['time,alert', '2024-03-05 09:30,disk', '2024-03-05 21:00,network']);
const ON_CALL = printed([
  'who,from,to',
  'Ann,2024-03-05 08:00,2024-03-05 20:00',
  'Bob,2024-03-05 20:00,2024-03-06 08:00',
]);

/** Tells why pairs that the user may expect are missing, once all rows have been read. */
function noteDoubts(files: readonly FileFacts[], emptyRows: readonly number[], io: Io): void {
  files.forEach(({ name }, i) => {
    if (emptyRows[i])
      tell(
        io,
        `${name}: nothing overlaps ${counted(emptyRows[i], 'row')} of no length; --time COLUMN reads a file as instants`,
      );
  });
  if (files.every(({ isLog }) => isLog))
    tell(
      io,
      'both files are read as logs; to keep one as instants, name the times of the other, as in --time b.time',
    );
}

function joined({ name, kept, holdsInstants, isGrouped }: FileFacts): JoinedFile {
  return { name, keptNames: kept.names, holdsInstants, isGrouped };
}

async function run(paths: string[], flags: Flags, io: Io): Promise<void> {
  const needs = { keepsAll: true, takesInstants: true };
  const input = new SpanInput(paths, flags, io, needs, await zoneOf(flags));
  // It is started first, so that it loads while the second file is read.
  const thread = isWorthThread(paths, flags, io) ? io.startThread?.() : undefined;
  try {
    const held = await holdRows(input, 1, 'give the larger file first');
    const holdsDays = input.files[1].holdsInstants && input.axis.kind === 'day';
    const progress = new Progress(io, 'pair');
    const pairs = await streamRows(input, 0, new RowPacker(), progress, async (frame) => {
      const join: Join = { files: input.files.map(joined), held, flags };
      if (thread) return openPairsIn(thread, join, frame, io, progress);
      // With a thread, only that one needs the index and the formats.
      const { openPairs } = await import('./join/pairs.js');
      return openPairs(join, frame, io, progress);
    });
    await pairs.end((emptyRows) => {
      input.noteDoubts();
      if (holdsDays && input.axis.kind === 'time')
        tell(io, `${input.files[1].name}: it has no times of day, so each row counts at midnight`);
      noteDoubts(input.files, emptyRows, io);
    });
  } finally {
    await thread?.terminate();
  }
}

/** `spanwise join` */
export function join(io: Io): Command {
  return spanCommand({
    name: 'join',
    description: 'Pair the rows of two files that overlap, and keep their columns.',
    examples: [`rota=$(mktemp); ${ON_CALL} > $rota; ${ALERTS} | spanwise join - $rota`],
    hasEvents: true,
  })
    .addOption(
      keepOption(
        'print only these other columns, with commas between; a.id is id of the first file alone',
      ),
    )
    .argument(
      '<a>',
      'a file of any size, or - for standard input; one column of times holds instants',
    )
    .argument(
      '<b>',
      'another, which is held in memory; under --by, a file without that column counts for every group',
    )
    .action((a: string, b: string, flags: Flags) => run([a, b], flags, io));
}
