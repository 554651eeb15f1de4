import { optionsOf } from './checks.js';
import { readBoth, Reader, type ReadOptions } from './reader.js';
import { piecesOf, type Piece } from './sweep.js';
import type { EndOf, Span, SpanLike, SpanOf, SpanOfEach, StartOf } from './types.js';

/** An end of what two spans share. It is missing only if that of both is. */
type Shared<A, B> = NonNullable<A | B> | (A & B & null);

/** What spans of the types `A` and `B` have in common. */
type Common<A, B> = SpanLike<A, Shared<StartOf<A>, StartOf<B>>, Shared<EndOf<A>, EndOf<B>>>;

/** What is left of `A` without `B`, in the form of `Form`. Where a `B` ends, a result may start. */
type Rest<A, B, Form = A> = SpanLike<
  Form,
  StartOf<A> | NonNullable<EndOf<B>>,
  EndOf<A> | NonNullable<StartOf<B>>
>;

/** The gaps among spans of the type `S`, inside one of the type `Within`. */
type Gap<S, Within> = Rest<Within, S, [S] extends [never] ? Within : S>;

/** What two lists have in common. Both are ascending, with their pieces apart. */
function common(a: readonly Piece[], b: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const { from, start } = b[j].from > a[i].from ? b[j] : a[i];
    const { to, end } = b[j].to < a[i].to ? b[j++] : a[i++];
    if (from < to) pieces.push({ from, to, start, end });
  }
  return pieces;
}

/** All that lies before, between and after pieces that are ascending and apart. */
function around(pieces: readonly Piece[]): Piece[] {
  return [...pieces, undefined].map((next, i) => {
    const previous: Piece | undefined = pieces[i - 1];
    return {
      from: previous?.to ?? -Infinity,
      to: next?.from ?? Infinity,
      start: previous?.end,
      end: next?.start,
    };
  });
}

/**
 * Returns the spans that lie in both lists, merged and in ascending order.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * intersect([[9, 12], [13, 17]], [[11, 14]]); // => [ [ 11, 12 ], [ 13, 14 ] ]
 * ```
 */
export function intersect<A extends Span, B extends Span>(
  a: Iterable<A>,
  b: Iterable<B>,
): Common<A, B>[];
/**
 * Returns the spans that lie in two lists of rows. One `spanOf` function reads the rows of both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const reader = new Reader();
  const [first, second] = readBoth(reader, a, b, optionsOf(options).spanOf);
  return common(piecesOf(first), piecesOf(second)).map(({ start, end }) =>
    reader.write(start, end),
  );
}

/**
 * Returns the parts of `a` that are not in `b`, merged and in ascending order.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * subtract([['9:00', '17:00']], [['12:00', '13:00']]);
 * // => [ [ '9:00', '12:00' ], [ '13:00', '17:00' ] ]
 * ```
 */
export function subtract<A extends Span, B extends Span>(
  a: Iterable<A>,
  b: Iterable<B>,
): Rest<A, B>[];
/**
 * Returns the parts of one list of rows that are not in another. One `spanOf` function reads the rows of both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const reader = new Reader();
  const [first, second] = readBoth(reader, a, b, optionsOf(options).spanOf);
  return common(piecesOf(first), around(piecesOf(second))).map(({ start, end }) =>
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
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * const busy = [[10, 12], [13, 15]];
 * gaps(busy); // => [ [ 12, 13 ] ]
 * gaps(busy, { within: [9, 17] }); // => [ [ 9, 10 ], [ 12, 13 ], [ 15, 17 ] ]
 * ```
 */
export function gaps<S extends Span, Within extends Span = never>(
  spans: Iterable<S>,
  options?: { readonly within?: Within; spanOf?: undefined },
): Gap<S, Within>[];
/**
 * Returns the gaps between the spans of rows, or all of `within` that they leave free. `within` is a
 * span, and does not go through `spanOf`.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
export function gaps<Row, S extends Span, Within extends Span = never>(
  rows: Iterable<Row>,
  options: SpanOf<Row, S> & { readonly within?: Within },
): Gap<S, Within>[];
export function gaps(rows: unknown, options?: ReadOptions & { within?: unknown }): unknown[] {
  const { spanOf, within } = optionsOf(options);
  const reader = new Reader();
  const table = reader.list(rows, spanOf);
  const free = around(piecesOf(table));
  const pieces =
    within === undefined
      ? free.slice(1, -1)
      : common(piecesOf(reader.list([within], undefined, ' (within)')), free);
  return pieces.map((piece) => {
    const result = reader.write(piece.start, piece.end);
    return table.rows.length > 0 ? result : inEitherForm(result, piece);
  });
}
