import type { Command } from 'commander';
import { keepOption, printed, spanCommand } from '../flags/options.js';
import { SpanInput, type FileFacts } from '../input/spans/span-input.js';
import { holdRows, streamRows, type RowSpan } from '../input/spans/stream-rows.js';
import { sortedGroups, sortedNames } from '../input/table/groups.js';
import type { SpanFlags } from '../input/values/flags.js';
import type { Frame } from '../model/axis.js';
import { Matcher, type Match } from '../model/matcher.js';
import { zoneOf } from '../model/zone.js';
import { keptColumns, rowLabel } from '../output/kept.js';
import type { FormatFlags } from '../output/report.js';
import { endColumns, lengthColumn } from '../output/spans.js';
import { openReport, type StreamedReport } from '../output/stream.js';
import { Total, Totals } from '../output/totals.js';
import { tell, type Io } from '../run/io.js';
import { Progress } from '../run/progress.js';
import { counted } from '../text/numbers.js';

type Flags = SpanFlags & FormatFlags;

type RowPair = Match<RowSpan>;

const ALERTS = printed(['time,alert', '2024-03-05 09:30,disk', '2024-03-05 21:00,network']);
const ON_CALL = printed([
  'who,from,to',
  'Ann,2024-03-05 08:00,2024-03-05 20:00',
  'Bob,2024-03-05 20:00,2024-03-06 08:00',
]);

/** Tells why pairs that the user may expect are missing, once all rows have been read. */
function noteDoubts(files: readonly FileFacts[], { emptyRows }: Matcher, io: Io): void {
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

function reportOf(
  frame: Frame,
  [a, b]: readonly FileFacts[],
  flags: Flags,
  matcher: Matcher,
): StreamedReport<RowPair> {
  const { axis } = frame;
  const areInstants = a.holdsInstants || b.holdsInstants;
  const [start, end] = endColumns(axis);
  const whole = new Total(axis);
  const groups = new Totals<string>(axis);
  const textOf = (total: Total): string =>
    areInstants ? counted(total.count, 'pair') : total.textOf('pair');
  return {
    ...frame,
    title: 'In both',
    areInstants,
    columns: [
      start,
      areInstants ? { ...start, key: 'end' } : end,
      ...keptColumns<RowPair>({
        names: a.kept.names,
        cellOf: (match, i) => match.a.cells[i],
        prefix: 'a.',
      }),
      ...keptColumns<RowPair>({
        names: b.kept.names,
        cellOf: (match, i) => match.cellsOfB[i],
        prefix: 'b.',
      }),
      ...(areInstants ? [] : [lengthColumn(axis)]),
    ],
    labelOf: (match) =>
      `${rowLabel(match.a.cells, match.a.line)} / ${rowLabel(match.cellsOfB, matcher.held.lines[match.b])}`,
    sorted: sortedNames,
    count(match) {
      whole.add(match);
      if (flags.by !== undefined) groups.add(match.group, match);
    },
    summary: () => [
      ...sortedGroups(groups).map(([group, total]) => `${group}: ${textOf(total)}`),
      textOf(whole),
      ...(matcher.unmatched
        ? [`no pair for ${counted(matcher.unmatched, 'row')} of ${a.name}`]
        : []),
    ],
  };
}

async function run(paths: string[], flags: Flags, io: Io): Promise<void> {
  const needs = { keepsAll: true, takesInstants: true };
  const input = new SpanInput(paths, flags, io, needs, await zoneOf(flags));
  const held = await holdRows(input, 1, 'give the larger file first');
  const holdsDays = input.files[1].holdsInstants && input.axis.kind === 'day';
  const progress = new Progress(io, 'pair');
  const { output, matcher } = await streamRows(input, 0, progress, async (frame) => {
    const matcher = new Matcher(held, input.files, frame.window);
    const output = await openReport(
      reportOf(frame, input.files, flags, matcher),
      flags,
      io,
      progress,
    );
    function* pairsOf(rows: readonly RowSpan[]): Generator<RowPair> {
      for (const pairs of matcher.matchesOf(rows)) {
        progress.addResults(pairs.length);
        yield* pairs;
      }
    }
    return { output, matcher, take: (rows) => output.add(pairsOf(rows)) };
  });
  input.noteDoubts();
  if (holdsDays && input.axis.kind === 'time')
    tell(io, `${input.files[1].name}: it has no times of day, so each row counts at midnight`);
  noteDoubts(input.files, matcher, io);
  await output.end();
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
