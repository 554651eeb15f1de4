import { expectAtMost, optionsOf } from './checks.js';
import { readBoth, Reader, type ReadOptions, type Table } from './reader.js';
import { byStart } from './sweep.js';
import type { Span, SpanOf, SpanOfEach } from './types.js';

/** About as many as fit in a heap of 512 MB. */
const MAX_PAIRS = 5_000_000;

/**
 * Returns whether two spans share any point. Spans that only touch do not overlap, and neither does a
 * span of no length.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind.
 * @example
 * ```ts
 * overlaps([9, 12], [11, 14]); // => true
 * overlaps([9, 12], [12, 14]); // => false
 * ```
 */
export function overlaps(span: Span, other: Span): boolean;
/**
 * Returns whether the spans of two rows share any point. One `spanOf` function reads both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind.
 * @example
 * ```ts
 * const ann = { from: 1, to: 4 };
 * const bob = { from: 3, to: 6 };
 * overlaps(ann, bob, { spanOf: (stay) => [stay.from, stay.to] }); // => true
 * ```
 */
export function overlaps<RowA, RowB, S extends Span>(
  span: RowA,
  other: RowB,
  options: SpanOf<RowA | RowB, S>,
): boolean;
/**
 * Returns whether the spans of two rows share any point. Each has its own `spanOf` function.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind.
 * @example
 * ```ts
 * const early = { name: 'early', from: 6, to: 14 };
 * const lunch = { at: 10, hours: 1 };
 * overlaps(early, lunch, {
 *   spanOf: [(shift) => [shift.from, shift.to], (pause) => [pause.at, pause.at + pause.hours]],
 * }); // => true
 * ```
 */
export function overlaps<RowA, RowB, A extends Span, B extends Span>(
  span: RowA,
  other: RowB,
  options: SpanOfEach<RowA, RowB, A, B>,
): boolean;
export function overlaps(span: unknown, other: unknown, options?: ReadOptions): boolean {
  return overlapJoin([span as Span], [other as Span], options as SpanOf<Span, Span>).length > 0;
}

/**
 * The pairs that overlap, each as `placeInA * b.keys.length + placeInB`, in ascending order. The row
 * that starts first meets all of the other list that start before it ends, so no pair is tried in vain.
 */
function numberedPairs(a: Table, b: Table): Float64Array {
  const inA = byStart(a);
  const inB = byStart(b);
  const width = b.keys.length;
  const pairs: number[] = [];
  for (let i = 0, j = 0; i < inA.length && j < inB.length;) {
    if (a.keys[inA[i]] <= b.keys[inB[j]]) {
      const place = inA[i++];
      for (let k = j; k < inB.length && b.keys[inB[k]] < a.keys[place + 1]; k++)
        pairs.push(place * width + inB[k]);
    } else {
      const place = inB[j++];
      for (let k = i; k < inA.length && a.keys[inA[k]] < b.keys[place + 1]; k++)
        pairs.push(inA[k] * width + place);
    }
    expectAtMost(MAX_PAIRS, 'pairs', pairs.length);
  }
  return new Float64Array(pairs).sort();
}

/**
 * Returns every pair of a row of `a` and a row of `b` that overlap, in the order of `a` and then of `b`.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pairs.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * const leave = [{ who: 'Ann', start: '2025-03-10', end: '2025-03-20' }];
 * const sprints = [
 *   { id: 1, start: '2025-03-03', end: '2025-03-17' },
 *   { id: 2, start: '2025-03-17', end: '2025-03-31' },
 * ];
 * overlapJoin(leave, sprints).map(([{ who }, { id }]) => `${who} in ${id}`);
 * // => [ 'Ann in 1', 'Ann in 2' ]
 * ```
 */
export function overlapJoin<A extends Span, B extends Span>(
  a: Iterable<A>,
  b: Iterable<B>,
): [A, B][];
/**
 * Returns every pair of a row of `a` and a row of `b` that overlap. One `spanOf` function reads the rows of both.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pairs.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * const ann = [{ from: 1, to: 4 }];
 * const bob = [{ from: 3, to: 6 }];
 * overlapJoin(ann, bob, { spanOf: (stay) => [stay.from, stay.to] }); // => [ [ { from: 1, to: 4 }, { from: 3, to: 6 } ] ]
 * ```
 */
export function overlapJoin<RowA, RowB, S extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOf<RowA | RowB, S>,
): [RowA, RowB][];
/**
 * Returns every pair of a row of `a` and a row of `b` that overlap. Each has its own `spanOf` function.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pairs.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
 * @example
 * ```ts
 * const shifts = [{ name: 'early', from: 6, to: 14 }];
 * const breaks = [{ at: 10, hours: 1 }];
 * overlapJoin(shifts, breaks, {
 *   spanOf: [(shift) => [shift.from, shift.to], (pause) => [pause.at, pause.at + pause.hours]],
 * }); // => [ [ { name: 'early', from: 6, to: 14 }, { at: 10, hours: 1 } ] ]
 * ```
 */
export function overlapJoin<RowA, RowB, A extends Span, B extends Span>(
  a: Iterable<RowA>,
  b: Iterable<RowB>,
  options: SpanOfEach<RowA, RowB, A, B>,
): [RowA, RowB][];
export function overlapJoin(a: unknown, b: unknown, options?: ReadOptions): unknown[] {
  const [first, second] = readBoth(new Reader(), a, b, optionsOf(options).spanOf);
  const width = second.keys.length;
  const numbers = numberedPairs(first, second);
  const pairs = new Array<unknown>(numbers.length);
  numbers.forEach((number, at) => {
    const inA = Math.floor(number / width);
    pairs[at] = [first.rows[inA / 2], second.rows[(number - inA * width) / 2]];
  });
  return pairs;
}
