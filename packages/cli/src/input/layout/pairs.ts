import { InputError } from '../../run/errors.js';
import type { Column } from '../table/column.js';
import { BREAK, END, LOOSE_END, LOOSE_START, START, type Vocabulary } from '../table/words.js';
import { readClock } from '../values/clocks.js';
import type { SpanFlags } from '../values/flags.js';
import type { Chooser } from './choose.js';

/** The values of `--start`, `--end` and `--length` for one span of a row. */
export interface ColumnNames {
  readonly start?: string;
  readonly end?: string;
  readonly length?: string;
}

/** What tells the first pair of a row from the second, and says nothing else. */
const ORDINALS =
  /\d+(?:st|nd|rd|th)?|\b(?:first|second|third|am|pm|a m|p m|morning|afternoon|evening|night|vormittag|nachmittag|matin|apres midi|manana|manha|tarde)\b/g;

/**
 * Leaves out each name that a later one adds columns to, as `Date+In` does to `In`. Notes advise such
 * names, and people add that advice to the end of their command.
 */
function withoutOutdated(names: readonly string[] = []): string[] {
  const parts = names.map((name) => name.split('+'));
  const addsTo = (earlier: string[], later: string[]): boolean =>
    later.length > earlier.length && earlier.every((part) => later.includes(part));
  return names.filter((_, i) => !parts.slice(i + 1).some((later) => addsTo(parts[i], later)));
}

/** The flags for each span of a row: the first `--start` goes with the first `--end`, and so on. */
export function namesOfSpans(flags: SpanFlags): ColumnNames[] {
  const [start, end, length] = [flags.start, flags.end, flags.length].map(withoutOutdated);
  const counts = [start, end, length].map((names) => names.length).filter(Boolean);
  if (counts.length === 3) throw new InputError('give only two of --start, --end and --length');
  const count = Math.max(1, ...counts);
  if (count > 1 && counts[0] !== counts[1]) {
    throw new InputError(
      'to read several spans in a row, give each its own --start, and its own --end or --length',
    );
  }
  const spans = Array.from({ length: count }, (_, i) => ({
    start: start.at(i),
    end: end.at(i),
    length: length.at(i),
  }));
  // The same flags given twice would count every row twice.
  return [...new Map(spans.map((names) => [JSON.stringify(names), names])).values()];
}

const stemOf = ({ keywords }: Column): string =>
  keywords.replace(ORDINALS, '').replace(/ +/g, ' ').trim();

/** The columns that may hold times, and whose headers suggest a role apart from such as `1` or `PM`. */
function fitting(chooser: Chooser, words: readonly Vocabulary[]): Column[] {
  return chooser.free.filter(
    (column) =>
      words.some(({ suggests }) => suggests.test(stemOf(column))) &&
      !BREAK.test(column.keywords) &&
      (column.shape === 'clock' || chooser.isDates(column) || !column.values.length),
  );
}

/** The columns whose headers differ only in such as `1` or `PM`, if there is one such set. */
function alike(columns: readonly Column[]): Column[] {
  const repeated = columns.filter((column) =>
    columns.some((other) => other !== column && stemOf(other) === stemOf(column)),
  );
  return new Set(repeated.map(stemOf)).size === 1 ? repeated : [];
}

/** Starts and ends as pairs, if there are several and they take turns from left to right. */
function paired(
  starts: readonly Column[],
  ends: readonly Column[],
): [Column, Column][] | undefined {
  const takeTurns = starts.every(
    ({ index }, i) => index < ends[i]?.index && (!i || index > ends[i - 1].index),
  );
  const arePairs = starts.length > 1 && starts.length === ends.length && takeTurns;
  return arePairs ? starts.map((start, i) => [start, ends[i]]) : undefined;
}

/** Whether the times of most rows rise from left to right, as those of a plan and its outcome do not. */
function areInOrder({ table }: Chooser, columns: readonly Column[]): boolean {
  const rows = table.sample
    .map((cells) =>
      columns.flatMap(({ index }) => readClock(cells[index]?.trim() ?? '')?.millis ?? []),
    )
    .filter((times) => times.length > 2);
  const rising = rows.filter((times) => times.every((time, i) => !i || time >= times[i - 1]));
  return rising.length * 2 > rows.length;
}

/** The pairs of a row such as `In, Out, In, Out` or `Start 1, End 1, Start 2, End 2`; else none. */
export function repeatedPairs(chooser: Chooser): [start: Column, end: Column][] {
  const [starts, ends] = [
    fitting(chooser, [...START, LOOSE_START]),
    fitting(chooser, [...END, LOOSE_END]),
  ];
  const numbered = paired(alike(starts), alike(ends));
  if (numbered && (numbered[0][0].values.length || !chooser.table.sample.length)) return numbered;
  // Under other headers they must follow one another, and none may be plainly the start.
  const hasPlain = starts.some(({ keywords }) =>
    START.some(({ saysOnly }) => saysOnly.test(keywords)),
  );
  const others = hasPlain ? undefined : paired(starts, ends);
  return others && areInOrder(chooser, others.flat()) ? others : [];
}
