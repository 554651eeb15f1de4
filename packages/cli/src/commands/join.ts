import type { Command } from 'commander';
import { keepOption, printed, spanCommand } from '../flags/options.js';
import { NO_CELLS } from '../input/spans/reading.js';
import { SpanInput, type FileFacts } from '../input/spans/span-input.js';
import { holdRows, streamRows, type RowSpan } from '../input/spans/stream-rows.js';
import { sortedGroups, sortedNames } from '../input/table/groups.js';
import type { SpanFlags } from '../input/values/flags.js';
import { reaches, type Frame } from '../model/axis.js';
import type { HeldRows } from '../model/held-rows.js';
import { RowIndex } from '../model/row-index.js';
import { zoneOf } from '../model/zone.js';
import { keptColumns, rowLabel } from '../output/kept.js';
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
class Match implements Bar {
  group: string;
  begin = NaN;
  end = NaN;
  readonly a: RowSpan;
  /** The place of the other row among those that are held, and its cells. */
  readonly b: number;
  cells: readonly string[] = NO_CELLS;

  constructor(a: RowSpan, b: number) {
    this.group = a.group;
    this.a = a;
    this.b = b;
  }
}

const MATCHES_AT_ONCE = 256;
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
  readonly #held: HeldRows;
  readonly #frame: Frame;
  readonly #files: readonly FileFacts[];
  readonly #index: RowIndex;
  readonly #progress: Progress;
  #emptyRows = 0;

  constructor(frame: Frame, files: readonly FileFacts[], held: HeldRows, progress: Progress) {
    const [a, b] = files;
    this.#held = held;
    this.#frame = frame;
    this.#files = files;
    this.#index = new RowIndex(held, {
      window: frame.window,
      areInstants: b.holdsInstants,
      areGrouped: a.isGrouped,
    });
    this.#progress = progress;
  }

  *matchesOf(rows: readonly RowSpan[]): Generator<Match> {
    const { window } = this.#frame;
    const matches: Match[] = [];
    for (const a of rows) {
      if (!reaches(window, a.begin, a.end)) continue;
      const found = this.#placesFor(a);
      if (!found.length) this.unmatched++;
      for (const b of found) matches.push(new Match(a, b));
      if (matches.length >= MATCHES_AT_ONCE) yield* this.#completed(matches.splice(0));
    }
    yield* this.#completed(matches);
  }

  /** The line of the row of B in a match. */
  lineOf({ b }: Match): number {
    return this.#held.lines[b];
  }

  /** Tells of the rows that could have no pair, once all have been read. */
  note(io: Io): void {
    const [a, b] = this.#files;
    for (const [{ name }, count] of [
      [a, this.#emptyRows],
      [b, this.#index.emptyRows],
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

  #placesFor({ group, begin, end }: RowSpan): number[] {
    const { window } = this.#frame;
    const [a, b] = this.#files;
    const key = b.isGrouped ? group : '';
    if (a.holdsInstants) return this.#index.containing(key, begin);
    if (begin === end) this.#emptyRows++;
    return this.#index.overlapping(key, Math.max(begin, window[0]), Math.min(end, window[1]));
  }

  /** Fetched in loops of their own, the scattered rows of B load side by side. */
  #completed(matches: Match[]): Match[] {
    const held = this.#held;
    const [from, to] = this.#frame.window;
    const [{ isGrouped }] = this.#files;
    for (const match of matches) {
      match.begin = Math.max(match.a.begin, held.beginAt(match.b), from);
      match.end = Math.min(match.a.end, held.endAt(match.b), to);
      if (!isGrouped && this.#files[1].isGrouped) match.group = held.groups[match.b];
    }
    const cells = held.cellsAt(matches.map(({ b }) => b));
    matches.forEach((match, i) => (match.cells = cells[i]));
    this.#progress.addResults(matches.length);
    return matches;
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
        cellOf: (match, i) => match.a.cells[i],
        prefix: 'a.',
      }),
      ...keptColumns<Match>({
        names: b.kept.names,
        cellOf: (match, i) => match.cells[i],
        prefix: 'b.',
      }),
      ...(areInstants ? [] : [lengthColumn(axis)]),
    ],
    labelOf: (match) =>
      `${rowLabel(match.a.cells, match.a.line)} / ${rowLabel(match.cells, matcher.lineOf(match))}`,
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
