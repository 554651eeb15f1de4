import { optionsOf } from '@spanwise/range-core/internal/checks';
import { expectAtMost, READ_OPTIONS } from './checks.js';
import type { Key } from './ends.js';
import { pieceAt, piecesAround, piecesOf, shared, type Piece } from './pieces.js';
import { readBoth, type ReadOptions, type Table } from './reader.js';
import { placesOfSpans } from './sweep.js';
import type {
  Beside,
  Common,
  Rest,
  Span,
  SpanIn,
  SpanOf,
  SpanOfEach,
  SpanOptions,
  Spans,
} from './types.js';

/** About as many as fit in a heap of 512 MB. */
const MAX_PIECES = 5_000_000;

/** The index of the first of some ascending pieces that ends after a key. */
function firstEndingAfter(pieces: readonly Piece[], key: Key): number {
  let low = 0;
  for (let high = pieces.length; low < high;) {
    const middle = (low + high) >> 1;
    if (pieces[middle].to > key) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of each row that lie in some pieces, which are ascending and apart. */
function clipEach(table: Table, pieces: readonly Piece[]): unknown[] {
  const results: unknown[] = [];
  for (const place of placesOfSpans(table)) {
    const own = pieceAt(table, place);
    const row = table.rows[place / 2];
    for (
      let i = firstEndingAfter(pieces, own.from);
      i < pieces.length && pieces[i].from < own.to;
      i++
    ) {
      const { start, end } = shared(own, pieces[i]);
      expectAtMost(MAX_PIECES, 'pieces', results.push({ start, end, row }));
    }
  }
  return results;
}

/**
 * Returns the pieces of each row that lie outside some spans, as `{ start, end, row }`. Rows are not
 * merged with one another. They stay in the order given, and the pieces of each are in ascending order.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const shifts = [
 *   { who: 'Ann', start: 9, end: 17 },
 *   { who: 'Bob', start: 12, end: 20 },
 * ];
 * subtractEach(shifts, [[12, 13]]).map(({ start, end, row }) => `${row.who} ${start}-${end}`);
 * // => [ 'Ann 9-12', 'Ann 13-17', 'Bob 13-20' ]
 * ```
 */
export function subtractEach<A extends Spans, B extends Spans = A>(
  rows: A,
  spans: Beside<A, B>,
  options?: SpanOptions,
): (Rest<SpanIn<A>, SpanIn<B>, object> & { row: SpanIn<A> })[];
/**
 * Returns the pieces of each row that lie outside the spans of other rows. One `spanOf` function reads both.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * subtractEach([{ from: 1, to: 4 }], [{ from: 3, to: 6 }], { spanOf: (stay) => [stay.from, stay.to] });
 * // => [ { start: 1, end: 3, row: { from: 1, to: 4 } } ]
 * ```
 */
export function subtractEach<RowA, RowB, S extends Span>(
  rows: Iterable<RowA>,
  spans: Iterable<RowB>,
  options: SpanOf<RowA | RowB, S>,
): (Rest<S, S, object> & { row: RowA })[];
/**
 * Returns the pieces of each row that lie outside the spans of other rows. Each list has its own `spanOf`.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * subtractEach([{ from: 1, to: 4 }], [{ start: 3, end: 6 }], {
 *   spanOf: [(stay) => [stay.from, stay.to], (closure) => closure],
 * }); // => [ { start: 1, end: 3, row: { from: 1, to: 4 } } ]
 * ```
 */
export function subtractEach<RowA, RowB, A extends Span, B extends Span>(
  rows: Iterable<RowA>,
  spans: Iterable<RowB>,
  options: SpanOfEach<RowA, RowB, A, B>,
): (Rest<A, B, object> & { row: RowA })[];
export function subtractEach(rows: unknown, spans: unknown, options?: ReadOptions): unknown[] {
  const [reader, first, second] = readBoth(rows, spans, optionsOf(options, READ_OPTIONS));
  return clipEach(first, piecesAround(reader, second));
}

/**
 * Returns the pieces of each row that lie inside some spans, as `{ start, end, row }`. Rows are not
 * merged with one another. They stay in the order given, and the pieces of each are in ascending order.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const shifts = [
 *   { who: 'Ann', start: 9, end: 17 },
 *   { who: 'Bob', start: 12, end: 20 },
 * ];
 * intersectEach(shifts, [[12, 13]]).map(({ start, end, row }) => `${row.who} ${start}-${end}`);
 * // => [ 'Ann 12-13', 'Bob 12-13' ]
 * ```
 */
export function intersectEach<A extends Spans, B extends Spans = A>(
  rows: A,
  spans: Beside<A, B>,
  options?: SpanOptions,
): (Common<SpanIn<A>, SpanIn<B>, object> & { row: SpanIn<A> })[];
/**
 * Returns the pieces of each row that lie inside the spans of other rows. One `spanOf` function reads both.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * intersectEach([{ from: 1, to: 4 }], [{ from: 3, to: 6 }], { spanOf: (stay) => [stay.from, stay.to] });
 * // => [ { start: 3, end: 4, row: { from: 1, to: 4 } } ]
 * ```
 */
export function intersectEach<RowA, RowB, S extends Span>(
  rows: Iterable<RowA>,
  spans: Iterable<RowB>,
  options: SpanOf<RowA | RowB, S>,
): (Common<S, S, object> & { row: RowA })[];
/**
 * Returns the pieces of each row that lie inside the spans of other rows. Each list has its own `spanOf`.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pieces.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * intersectEach([{ from: 1, to: 4 }], [{ start: 3, end: 6 }], {
 *   spanOf: [(stay) => [stay.from, stay.to], (closure) => closure],
 * }); // => [ { start: 3, end: 4, row: { from: 1, to: 4 } } ]
 * ```
 */
export function intersectEach<RowA, RowB, A extends Span, B extends Span>(
  rows: Iterable<RowA>,
  spans: Iterable<RowB>,
  options: SpanOfEach<RowA, RowB, A, B>,
): (Common<A, B, object> & { row: RowA })[];
export function intersectEach(rows: unknown, spans: unknown, options?: ReadOptions): unknown[] {
  const [, first, second] = readBoth(rows, spans, optionsOf(options, READ_OPTIONS));
  return clipEach(first, piecesOf(second));
}
