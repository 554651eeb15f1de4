import { NANOS_PER_MILLI } from '@spanwise/range-core/internal/calendar';
import { optionsOf, refuse } from './checks.js';
import { Reader, type ReadOptions } from './reader.js';
import { distance, gapIn, mapRuns, piecesOf } from './sweep.js';
import type { Length, Span, SpanLike, SpanOf } from './types.js';

/** Options of `merge` and `clusters`. */
export interface MergeOptions {
  /** Spans that are at most this far apart are joined too. The default is 0. */
  readonly gap?: Length;
}

/**
 * Joins the spans that overlap or touch, and returns them in ascending order. The results hold your
 * own start and end values, and are pairs if the first span is a pair.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * merge([[5, 7], [1, 3], [2, 4]]); // => [ [ 1, 4 ], [ 5, 7 ] ]
 *
 * const calls = [{ start: '9:00', end: '9:30' }, { start: '9:40', end: '10:00' }];
 * merge(calls, { gap: { minutes: 10 } }); // => [ { start: '9:00', end: '10:00' } ]
 * ```
 */
export function merge<S extends Span>(
  spans: Iterable<S>,
  options?: MergeOptions & { spanOf?: undefined },
): SpanLike<S>[];
/**
 * Joins the spans of rows that overlap or touch, and returns them in ascending order. `spanOf` returns
 * the span of each row.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const { spanOf, gap } = optionsOf(options);
  const reader = new Reader();
  const table = reader.list(rows, spanOf);
  return mapRuns(table, gapIn(reader, gap), (first, last) =>
    reader.write(table.values[first], table.values[last + 1]),
  );
}

/**
 * Returns the length that the spans cover, counting each point once. For dates and times it is in
 * milliseconds. It is `Infinity` if a span has no start or no end.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @throws `OUT_OF_RANGE` if the total of bigints is too large to be an exact number.
 * @example
 * ```ts
 * total([[0, 10], [5, 12]]); // => 12
 * total([['9:00', '9:30']]) / 60_000; // => 30
 * ```
 */
export function total(spans: Iterable<Span>): number;
/**
 * Returns the length that the spans of rows cover, counting each point once. For dates and times it is
 * in milliseconds.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const reader = new Reader();
  let ofNumbers = 0;
  let ofBigints = 0n;
  for (const { from, to } of piecesOf(reader.list(rows, optionsOf(options).spanOf))) {
    const length = distance(from, to);
    if (typeof length === 'bigint') ofBigints += length;
    else ofNumbers += length;
  }
  // Whole milliseconds are divided out as bigints, so that a long total keeps its last digits.
  const scale = reader.isNanos ? NANOS_PER_MILLI : 1n;
  const whole = ofBigints / scale;
  if (whole >= 2 ** 53) refuse('OUT_OF_RANGE', 'a total below 2^53', whole);
  return ofNumbers + Number(whole) + Number(ofBigints % scale) / Number(scale);
}
