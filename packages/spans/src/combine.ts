import { optionsOf } from '@spanwise/range-core/internal/checks';
import { READ_OPTIONS } from './checks.js';
import { common, piecesAround, piecesOf, type Piece } from './pieces.js';
import { asList, readBoth, Reader, type ReadOptions } from './reader.js';
import type {
  Beside,
  Common,
  Comparable,
  Rest,
  Span,
  SpanFor,
  SpanIn,
  SpanOf,
  SpanOfEach,
  SpanOptions,
  SpanOrSet,
  Spans,
} from './types.js';

/** The gaps among spans of the type `S`, inside one of the type `Within`. */
type Gap<S, Within> = Rest<SpanFor<Within>, S, [S] extends [never] ? SpanFor<Within> : S>;

/** The option that gives `gaps` the span to look in. */
interface WithinOption<S, Within> {
  /** The span or set to find the free parts of. By default, from the first start to the last end. */
  readonly within?: Within & Comparable<S, SpanFor<Within>>;
}

/**
 * Returns the spans that lie in both lists, merged and in ascending order.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * intersect([[9, 12], [13, 17]], [[11, 14]]); // => [ [ 11, 12 ], [ 13, 14 ] ]
 * ```
 */
export function intersect<A extends Spans, B extends Spans = A>(
  a: A,
  b: Beside<A, B>,
  options?: SpanOptions,
): Common<SpanIn<A>, SpanIn<B>>[];
/**
 * Returns the spans that lie in two lists of rows. One `spanOf` function reads the rows of both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const ann = [{ from: 1, to: 4 }];
 * const bob = [{ from: 3, to: 6 }];
 * intersect(ann, bob, { spanOf: (stay) => [stay.from, stay.to] }); // => [ [ 3, 4 ] ]
 * ```
 */
export function intersect<RowA, RowB, S extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOf<RowA | RowB, S>,
): Common<S, S>[];
/**
 * Returns the spans that lie in two lists of rows. Each has its own `spanOf` function.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const shifts = [{ name: 'early', from: 6, to: 14 }];
 * const breaks = [{ at: 10, hours: 1 }];
 * intersect(shifts, breaks, {
 *   spanOf: [(shift) => [shift.from, shift.to], (pause) => [pause.at, pause.at + pause.hours]],
 * }); // => [ [ 10, 11 ] ]
 * ```
 */
export function intersect<RowA, RowB, A extends Span, B extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOfEach<RowA, RowB, A, B>,
): Common<A, B>[];
export function intersect(a: unknown, b: unknown, options?: ReadOptions): unknown[] {
  const [reader, first, second] = readBoth(a, b, optionsOf(options, READ_OPTIONS));
  return common(piecesOf(first), piecesOf(second)).map(({ start, end }) =>
    reader.write(start, end),
  );
}

/**
 * Returns the parts of `a` that are not in `b`, merged and in ascending order.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * subtract([['9:00', '17:00']], [['12:00', '13:00']]);
 * // => [ [ '9:00', '12:00' ], [ '13:00', '17:00' ] ]
 * subtract([[1, 10]], [[3, 4]], { includeEnd: true }); // => [ [ 1, 2 ], [ 5, 10 ] ]
 * ```
 */
export function subtract<A extends Spans, B extends Spans = A>(
  a: A,
  b: Beside<A, B>,
  options?: SpanOptions,
): Rest<SpanIn<A>, SpanIn<B>>[];
/**
 * Returns the parts of one list of rows that are not in another. One `spanOf` function reads the rows of both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const ann = [{ from: 1, to: 4 }];
 * const bob = [{ from: 3, to: 6 }];
 * subtract(ann, bob, { spanOf: (stay) => [stay.from, stay.to] }); // => [ [ 1, 3 ] ]
 * ```
 */
export function subtract<RowA, RowB, S extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOf<RowA | RowB, S>,
): Rest<S, S>[];
/**
 * Returns the parts of one list of rows that are not in another. Each has its own `spanOf` function.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const shifts = [{ name: 'early', from: 6, to: 14 }];
 * const breaks = [{ at: 10, hours: 1 }];
 * subtract(shifts, breaks, {
 *   spanOf: [(shift) => [shift.from, shift.to], (pause) => [pause.at, pause.at + pause.hours]],
 * }); // => [ [ 6, 10 ], [ 11, 14 ] ]
 * ```
 */
export function subtract<RowA, RowB, A extends Span, B extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOfEach<RowA, RowB, A, B>,
): Rest<A, B>[];
export function subtract(a: unknown, b: unknown, options?: ReadOptions): unknown[] {
  const [reader, first, second] = readBoth(a, b, optionsOf(options, READ_OPTIONS));
  return common(piecesOf(first), piecesAround(reader, second)).map(({ start, end }) =>
    reader.write(start, end),
  );
}

/**
 * With no spans, nothing shows which form the caller expects. So a result in the form of `within`
 * can be read in the other form too, through properties that printing and comparing do not see.
 */
function inEitherForm(result: object, { start, end }: Piece): object {
  const pair = [start, end];
  const other = Array.isArray(result)
    ? { start, end }
    : { ...pair, [Symbol.iterator]: () => pair.values() };
  for (const key of Reflect.ownKeys(other))
    Object.defineProperty(result, key, { value: Reflect.get(other, key), writable: true });
  return result;
}

/**
 * Returns the gaps between the spans, in ascending order. With `within`, it returns all of that span
 * that they leave free, before the first and after the last too.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const busy = [[10, 12], [13, 15]];
 * gaps(busy); // => [ [ 12, 13 ] ]
 * gaps(busy, { within: [9, 17] }); // => [ [ 9, 10 ], [ 12, 13 ], [ 15, 17 ] ]
 * ```
 */
export function gaps<List extends Spans, Within extends SpanOrSet = never>(
  spans: List,
  options?: SpanOptions & WithinOption<SpanIn<List>, Within>,
): Gap<SpanIn<List>, Within>[];
/**
 * Returns the gaps between the spans of rows, or all of `within` that they leave free. `within` is a
 * span, and does not go through `spanOf`.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * gaps(stays, { within: [0, 9], spanOf: (stay) => [stay.from, stay.to] });
 * // => [ [ 0, 1 ], [ 6, 9 ] ]
 * ```
 */
export function gaps<Row, S extends Span, Within extends SpanOrSet = never>(
  rows: Iterable<Row>,
  options: SpanOf<Row, S> & WithinOption<S, Within>,
): Gap<S, Within>[];
export function gaps(rows: unknown, options?: ReadOptions & { within?: unknown }): unknown[] {
  const { spanOf, includeEnd, within } = optionsOf(options, ['within', ...READ_OPTIONS]);
  const reader = new Reader(includeEnd);
  const table = reader.list(rows, spanOf);
  const free = piecesAround(reader, table);
  const pieces =
    within === undefined
      ? free.slice(1, -1)
      : common(piecesOf(reader.list(asList(within), undefined, ' (within)')), free);
  return pieces.map((piece) => {
    const result = reader.write(piece.start, piece.end);
    return table.rows.length > 0 ? result : inEitherForm(result, piece);
  });
}
