import type { Command } from 'commander';
import { keepOption, printed, spanCommand } from '../flags/options.js';
import { SpanInput, type FileFacts } from '../input/spans/span-input.js';
import { holdRows, streamRows, type RowSpan } from '../input/spans/stream-rows.js';
import { sortedGroups, sortedNames } from '../input/table/groups.js';
import type { SpanFlags } from '../input/values/flags.js';
import { reaches, type Frame } from '../model/axis.js';
import { RowIndex } from '../model/row-index.js';
import { zoneOf } from '../model/zone.js';
import { keptColumns } from '../output/kept.js';
import type { Bar } from '../output/pictures/picture.js';
import type { FormatFlags } from '../output/report.js';
import { endColumns, lengthColumn } from '../output/spans.js';
import { openReport, type StreamedReport } from '../output/stream.js';
import { Total, Totals } from '../output/totals.js';
import { tell, type Io } from '../run/io.js';
import { Progress } from '../run/progress.js';
import { counted } from '../text/numbers.js';

type Flags = SpanFlags & FormatFlags;

/** The common part of a row of each file. */
interface Match extends Bar {
  readonly a: RowSpan;
  readonly b: RowSpan;
}

const ALERTS = printed(['time,alert', '2024-03-05 09:30,disk', '2024-03-05 21:00,network']);
const ON_CALL = printed([
  'who,from,to',
  'Ann,2024-03-05 08:00,2024-03-05 20:00',
  'Bob,2024-03-05 20:00,2024-03-06 08:00',
]);

/** Pairs the rows of A, as they come, with those of B. */
class Matcher {
  /** How many rows of A lie in the window and have no pair. */
  unmatched = 0;
  readonly #frame: Frame;
  readonly #files: readonly FileFacts[];
  readonly #held: readonly RowSpan[];
  readonly #index: RowIndex;
  readonly #progress: Progress;
  #emptyRows = 0;

  constructor(
    frame: Frame,
    files: readonly FileFacts[],
    held: readonly RowSpan[],
    progress: Progress,
  ) {
    const [a, b] = files;
    this.#frame = frame;
    this.#files = files;
    this.#held = held.filter(({ begin, end }) => reaches(frame.window, begin, end));
    this.#index = new RowIndex(this.#held, {
      areInstants: b.holdsInstants,
      areGrouped: a.isGrouped,
    });
    this.#progress = progress;
  }

  *matchesOf(rows: readonly RowSpan[]): Generator<Match> {
    const { window } = this.#frame;
    const [{ holdsInstants, isGrouped }, other] = this.#files;
    for (const a of rows) {
      if (!reaches(window, a.begin, a.end)) continue;
      const begin = Math.max(a.begin, window[0]);
      const end = Math.min(a.end, window[1]);
      const key = other.isGrouped ? a.group : '';
      const found = holdsInstants
        ? this.#index.containing(key, begin)
        : this.#index.overlapping(key, begin, end);
      if (!found.length) this.unmatched++;
      if (begin === end && !holdsInstants) this.#emptyRows++;
      for (const place of found) {
        const b = this.#held[place];
        const group = isGrouped ? a.group : b.group;
        this.#progress.addResult();
        yield { group, begin: Math.max(begin, b.begin), end: Math.min(end, b.end), a, b };
      }
    }
  }

  /** Tells of the rows that could have no pair, once all have been read. */
  note(io: Io): void {
    const [a, b] = this.#files;
    const inB = b.holdsInstants ? [] : this.#held.filter(({ begin, end }) => begin === end);
    for (const [{ name }, count] of [
      [a, this.#emptyRows],
      [b, inB.length],
    ] as const) {
      if (!count) continue;
      tell(
        io,
        `${name}: nothing overlaps ${counted(count, 'row')} of no length; --time COLUMN reads a file as instants`,
      );
    }
    if (a.isLog && b.isLog)
      tell(
        io,
        'both files are read as logs; to keep one as instants, name the times of the other, as in --time b.time',
      );
  }
}

function reportOf(
  frame: Frame,
  [a, b]: readonly FileFacts[],
  flags: Flags,
  matcher: Matcher,
): StreamedReport<Match> {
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
      ...keptColumns<Match>({
        names: a.kept.names,
        cellsOf: (match) => match.a.cells,
        prefix: 'a.',
      }),
      ...keptColumns<Match>({
        names: b.kept.names,
        cellsOf: (match) => match.b.cells,
        prefix: 'b.',
      }),
      ...(areInstants ? [] : [lengthColumn(axis)]),
    ],
    labelOf: (match) =>
      [match.a, match.b]
        .map(({ cells, line }) => cells.filter(Boolean).join(', ') || `Line ${line}`)
        .join(' / '),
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
    const matcher = new Matcher(frame, input.files, held, progress);
    const output = await openReport(
      reportOf(frame, input.files, flags, matcher),
      flags,
      io,
      progress,
    );
    return { output, matcher, take: (rows) => output.add(matcher.matchesOf(rows)) };
  });
  input.noteDoubts();
  if (holdsDays && input.axis.kind === 'time')
    tell(io, `${input.files[1].name}: it has no times of day, so each row counts at midnight`);
  matcher.note(io);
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
