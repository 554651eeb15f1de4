import { InputError } from '../../run/errors.js';
import type { Column } from '../table/column.js';
import { BREAK, END, START, type Vocabulary } from '../table/words.js';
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

/** The flags for each span of a row: the first `--start` goes with the first `--end`, and so on. */
export function namesOfSpans({ start = [], end = [], length = [] }: SpanFlags): ColumnNames[] {
  const counts = [start, end, length].map((names) => names.length).filter(Boolean);
  if (counts.length === 3) throw new InputError('give only two of --start, --end and --length');
  const count = Math.max(1, ...counts);
  if (count > 1 && counts[0] !== counts[1]) {
    throw new InputError(
      'to read several spans in a row, give each its own --start, and its own --end or --length',
    );
  }
  return Array.from({ length: count }, (_, i) => ({
    start: start.at(i),
    end: end.at(i),
    length: length.at(i),
  }));
}

/** The columns of times whose headers suggest a role and differ only in such as `1` or `PM`. */
function alike(chooser: Chooser, words: readonly Vocabulary[]): Column[] {
  const stemOf = ({ keywords }: Column): string =>
    keywords.replace(ORDINALS, '').replace(/ +/g, ' ').trim();
  const fitting = chooser.free.filter(
    (column) =>
      words.some(({ suggests }) => suggests.test(stemOf(column))) &&
      !BREAK.test(column.keywords) &&
      (column.shape === 'clock' || chooser.isDates(column) || !column.values.length),
  );
  const repeated = fitting.filter((column) =>
    fitting.some((other) => other !== column && stemOf(other) === stemOf(column)),
  );
  return new Set(repeated.map(stemOf)).size === 1 ? repeated : [];
}

/** The pairs of a row such as `In, Out, In, Out` or `Start 1, End 1, Start 2, End 2`; else none. */
export function repeatedPairs(chooser: Chooser): [start: Column, end: Column][] {
  const starts = alike(chooser, START);
  const ends = alike(chooser, END);
  const takeTurns = starts.every(
    ({ index }, i) => index < ends[i]?.index && (!i || index > ends[i - 1].index),
  );
  if (starts.length !== ends.length || !takeTurns || !starts[0]?.values.length) return [];
  return starts.map((start, i) => [start, ends[i]]);
}
