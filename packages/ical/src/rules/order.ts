// Lazy streams, put in order.
import type { Start } from './zoned-rule.js';

type Compare<I> = (a: I, b: I) => number;

/** Compares starts. */
export const byInstant: Compare<Start> = (a, b) => a.instant - b.instant;

function* mergedPair<I>(left: Iterable<I>, right: Iterable<I>, compare: Compare<I>): Generator<I> {
  const others = right[Symbol.iterator]();
  let other = others.next();
  for (const item of left) {
    for (; !other.done && compare(other.value, item) < 0; other = others.next()) yield other.value;
    yield item;
  }
  for (; !other.done; other = others.next()) yield other.value;
}

/** The items of ascending streams as one. Of equal items, that of the earlier stream comes first. */
export function merged<I>(streams: readonly Iterable<I>[], compare: Compare<I>): Iterable<I> {
  if (streams.length < 2) return streams[0] ?? [];
  const half = streams.length >> 1;
  const [left, right] = [streams.slice(0, half), streams.slice(half)];
  return mergedPair(merged(left, compare), merged(right, compare), compare);
}

/**
 * Sorts a stream that is nearly in order.
 *
 * @param floorOf A key that no item after this one is below.
 */
export function* reordered<I>(
  items: Iterable<I>,
  keyOf: (item: I) => number,
  floorOf: (item: I) => number,
): Generator<I> {
  const held: I[] = [];
  for (const item of items) {
    const key = keyOf(item);
    held.splice(held.findLastIndex((each) => keyOf(each) <= key) + 1, 0, item);
    const floor = floorOf(item);
    while (held.length > 0 && keyOf(held[0]) <= floor) yield held.shift() as I;
  }
  yield* held;
}
