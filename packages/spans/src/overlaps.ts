import { optionsOf } from '@spanwise/range-core/internal/checks';
import { expectAtMost, expectType, READ_OPTIONS } from './checks.js';
import { intersect } from './combine.js';
import type { Key } from './ends.js';
import {
  asList,
  isSet,
  readBoth,
  Reader,
  spanIn,
  spanOfEach,
  type ReadOptions,
  type Table,
} from './reader.js';
import { byStart, placesOfSpans } from './sweep.js';
import type {
  Beside,
  Comparable,
  Span,
  SpanFor,
  SpanIn,
  SpanOf,
  SpanOfEach,
  SpanOptions,
  SpanOrSet,
  Spans,
} from './types.js';

/** About as many as fit in a heap of 512 MB. */
const MAX_PAIRS = 5_000_000;

/**
 * Returns whether two spans share any point. Spans that only touch do not overlap, and neither does a
 * span of no length. Either may also be a range or a set.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * overlaps([9, 12], [11, 14]); // => true
 * overlaps([9, 12], [12, 14]); // => false
 * overlaps(['2027-04-12', '2027-04-16'], ['2027-04-16', '2027-04-16'], { includeEnd: true });
 * // => true
 * ```
 */
export function overlaps<A extends SpanOrSet, B extends SpanOrSet = A>(
  span: A,
  other: (B & Comparable<SpanFor<A>, SpanFor<B>>) | NoInfer<A>,
  options?: SpanOptions,
): boolean;
/**
 * Returns whether the spans of two rows share any point. One `spanOf` function reads both.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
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
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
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
  if (isSet(span) || isSet(other))
    return intersect(asList(span), asList(other), options as SpanOptions).length > 0;
  const { spanOf, includeEnd } = optionsOf(options, READ_OPTIONS);
  const [ofSpan, ofOther] = spanOfEach(spanOf);
  expectType('spanOf', 'function', ofSpan);
  expectType('spanOf', 'function', ofOther);
  const reader = new Reader(includeEnd);
  const keys: Key[] = [];
  reader.read(spanIn(span, ofSpan), keys);
  reader.read(spanIn(other, ofOther), keys);
  const [from, to, otherFrom, otherTo] = keys;
  return from < otherTo && otherFrom < to && from < to && otherFrom < otherTo;
}

/** The places of spans and of instants, by start. A span comes before an instant at its start. */
function withInstantsByStart(table: Table): number[] {
  const { keys } = table;
  const places = placesOfSpans(table);
  for (let i = 0; i < keys.length; i += 2) if (keys[i] === keys[i + 1]) places.push(i);
  return byStart(table, places);
}

/**
 * The pairs that overlap, each as `placeInA * b.keys.length + placeInB`, in ascending order. The row
 * that starts first meets all of the other list that start before it ends, so no pair is tried in vain.
 */
function numberedPairs(a: Table, b: Table): Float64Array {
  const inA = withInstantsByStart(a);
  const inB = withInstantsByStart(b);
  const width = b.keys.length;
  const pairs: number[] = [];
  for (let i = 0, j = 0; i < inA.length && j < inB.length;) {
    // Of two rows that start together, an instant must wait for the other to meet it.
    const start = b.keys[inB[j]];
    if (a.keys[inA[i]] < start || (a.keys[inA[i]] === start && a.keys[inA[i] + 1] > start)) {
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
 * A row of no length is an instant, which pairs with the spans that contain it.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pairs.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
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
export function overlapJoin<A extends Spans, B extends Spans = A>(
  a: A,
  b: Beside<A, B>,
  options?: SpanOptions,
): [SpanIn<A>, SpanIn<B>][];
/**
 * Returns every pair of a row of `a` and a row of `b` that overlap. One `spanOf` function reads the rows of both.
 *
 * @throws `TOO_LARGE` for more than 5,000,000 pairs.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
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
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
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
  const [, first, second] = readBoth(a, b, optionsOf(options, READ_OPTIONS));
  const width = second.keys.length;
  const numbers = numberedPairs(first, second);
  const pairs = new Array<unknown>(numbers.length);
  numbers.forEach((number, at) => {
    const inA = Math.floor(number / width);
    pairs[at] = [first.rows[inA / 2], second.rows[(number - inA * width) / 2]];
  });
  return pairs;
}
