import { sortedGroups, sortedNames } from '../../input/table/groups.js';
import type { SpanFlags } from '../../input/values/flags.js';
import type { Frame } from '../../model/axis.js';
import { HeldRows } from '../../model/held-rows.js';
import { Matcher, type Match, type Side } from '../../model/matcher.js';
import type { PackedRows } from '../../model/packed-rows.js';
import { keptColumns, rowLabel } from '../../output/kept.js';
import type { FormatFlags } from '../../output/report.js';
import { endColumns, lengthColumn } from '../../output/spans.js';
import { openReport, type StreamedReport } from '../../output/stream.js';
import { Total, Totals } from '../../output/totals.js';
import type { Io } from '../../run/io.js';
import type { Progress } from '../../run/progress.js';
import { counted } from '../../text/numbers.js';

/** The flags that bear on how pairs are printed. */
export type PairFlags = FormatFlags & Pick<SpanFlags, 'by' | 'zone' | 'inclusive'>;

/** One of the two files. */
export interface JoinedFile extends Side {
  readonly name: string;
  readonly keptNames: readonly string[];
}

/** All that is known before the first pair is made. It is plain data, which a thread can be sent. */
export interface Join {
  readonly files: readonly JoinedFile[];
  /** The rows of the second file. */
  readonly held: PackedRows;
  readonly flags: PairFlags;
}

/** Takes the rows of the first file, a part at a time, and prints their pairs. */
export interface PairPrinter {
  take(rows: PackedRows): Promise<void>;
  /** Ends the output. Before any summary, `note` is given each file's count of rows of no length. */
  end(note: (emptyRows: readonly number[]) => void): Promise<void>;
}

const labelIn = (rows: HeldRows, row: number): string =>
  rowLabel(rows.cellsAt(row), rows.lineAt(row));

function reportOf(
  frame: Frame,
  [a, b]: readonly JoinedFile[],
  flags: PairFlags,
  matcher: Matcher,
): StreamedReport<Match> {
  const { axis } = frame;
  const { held } = matcher;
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
        names: a.keptNames,
        cellOf: (match, i) => match.rowsOfA.cellsAt(match.a)[i],
        writeRun: (match, out) => match.rowsOfA.copyIfBare(match.a, out),
        prefix: 'a.',
      }),
      ...keptColumns<Match>({
        names: b.keptNames,
        cellOf: (match, i) => held.cellsAt(match.b)[i],
        writeRun: (match, out) => held.copyIfBare(match.b, out),
        prefix: 'b.',
      }),
      ...(areInstants ? [] : [lengthColumn(axis)]),
    ],
    labelOf: (match) => `${labelIn(match.rowsOfA, match.a)} / ${labelIn(held, match.b)}`,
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

/** Begins to print the pairs of a join. */
export async function openPairs(
  { files, held, flags }: Join,
  frame: Frame,
  io: Io,
  progress: Progress,
): Promise<PairPrinter> {
  const matcher = new Matcher(new HeldRows(held), files, frame.window);
  const output = await openReport(reportOf(frame, files, flags, matcher), flags, io, progress);
  return {
    async take(rows) {
      for (const pairs of matcher.matchesOf(new HeldRows(rows))) {
        progress.addResults(pairs.length);
        await output.add(pairs);
      }
    },
    end(note) {
      note(matcher.emptyRows);
      return output.end();
    },
  };
}
