import { NANOS_PER_MILLI } from '@spanwise/range-core/internal/calendar';
import { optionsOf, refuseBriefly } from '@spanwise/range-core/internal/checks';
import { READ_OPTIONS } from './checks.js';
import { piecesOf } from './pieces.js';
import { Reader, type ReadOptions } from './reader.js';
import { distance, gapIn, mapRuns } from './sweep.js';
import type {
  EndOptions,
  Length,
  Span,
  SpanIn,
  SpanLike,
  SpanOf,
  SpanOptions,
  Spans,
} from './types.js';

/** Options of `merge` and `clusters`. */
export interface MergeOptions extends EndOptions {
  /**
   * Spans that are at most this far apart are joined too. A number is in the unit of the ends, which for
   * days and times is milliseconds. Between days it must be whole days, such as `{ days: 1 }`. The
   * default is 0.
   */
  readonly gap?: Length;
}

/** The names of the options of `merge` and `clusters`. */
export const MERGE_OPTIONS = ['gap', ...READ_OPTIONS];

/**
 * Joins the spans that overlap or touch, and returns them in ascending order. The results hold your
 * own start and end values, and are pairs if the first span is a pair.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * merge([[5, 7], [1, 3], [2, 4]]); // => [ [ 1, 4 ], [ 5, 7 ] ]
 *
 * const calls = [{ start: '9:00', end: '9:30' }, { start: '9:40', end: '10:00' }];
 * merge(calls, { gap: { minutes: 10 } }); // => [ { start: '9:00', end: '10:00' } ]
 * ```
 */
export function merge<List extends Spans>(
  spans: List,
  options?: MergeOptions & SpanOptions,
): SpanLike<SpanIn<List>>[];
/**
 * Joins the spans of rows that overlap or touch, and returns them in ascending order. `spanOf` returns
 * the span of each row.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * merge(stays, { spanOf: (stay) => [stay.from, stay.to] }); // => [ [ 1, 6 ] ]
 * ```
 */
export function merge<Row, S extends Span>(
  rows: Iterable<Row>,
  options: MergeOptions & SpanOf<Row, S>,
): SpanLike<S>[];
export function merge(rows: unknown, options?: MergeOptions & ReadOptions): unknown[] {
  const { spanOf, includeEnd, gap } = optionsOf(options, MERGE_OPTIONS);
  const reader = new Reader(includeEnd);
  const table = reader.list(rows, spanOf);
  return mapRuns(table, gapIn(reader, gap), (first, last) =>
    reader.write(table.values[first], table.values[last + 1]),
  );
}

/**
 * Returns the length that the spans cover, counting each point once. For days and times it is in
 * milliseconds. It is `Infinity` if a span has no start or no end.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @throws `OUT_OF_RANGE` if the total of bigints is too large to be an exact number.
 * @example
 * ```ts
 * total([[0, 10], [5, 12]]); // => 12
 * total([[0, 499]], { includeEnd: true }); // => 500
 * total([['9:00', '9:30']]) / 60_000; // => 30
 * ```
 */
export function total(spans: Spans, options?: SpanOptions): number;
/**
 * Returns the length that the spans of rows cover, counting each point once. For days and times it is
 * in milliseconds.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * total(stays, { spanOf: (stay) => [stay.from, stay.to] }); // => 5
 * ```
 */
export function total<Row>(rows: Iterable<Row>, options: SpanOf<Row, Span>): number;
export function total(rows: unknown, options?: ReadOptions): number {
  const { spanOf, includeEnd } = optionsOf(options, READ_OPTIONS);
  const reader = new Reader(includeEnd);
  let ofNumbers = 0;
  let ofBigints = 0n;
  for (const { from, to } of piecesOf(reader.list(rows, spanOf))) {
    const length = distance(from, to);
    if (typeof length === 'bigint') ofBigints += length;
    else ofNumbers += length;
  }
  // Whole milliseconds are divided out as bigints, so that a long total keeps its last digits.
  const scale = reader.isNanos ? NANOS_PER_MILLI : 1n;
  const whole = ofBigints / scale;
  if (whole >= 2 ** 53) refuseBriefly('OUT_OF_RANGE', 'a total below 2^53', whole);
  return ofNumbers + Number(whole) + Number(ofBigints % scale) / Number(scale);
}
