import type { DomainOptions, RangeFor, RangeLike } from '@spanwise/range-core';
import { functionOf, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import type { InDomain, Uninferred } from '@spanwise/range-core/internal/ranges';
import { compareAt, type CutList } from '../storage/cut-list.js';
import { readItems } from '../storage/index-store.js';
import { lowerIndices } from '../storage/range-list.js';
import { sortCuts } from '../storage/sort-cuts.js';

/** Every two items whose ranges, read in the domain that is given, have a common member. */
export function overlappingPairs<T, I>(
  items: Iterable<I>,
  rangeOf: (item: I) => RangeFor<Uninferred<T>>,
  options: InDomain<T>,
): Iterable<[I, I]>;
/**
 * Every two items whose ranges have a common member, once, lazily. Pairs come in the order in
 * which their common parts begin. Of the two, the one that begins first is first.
 *
 * @example
 * for (const [a, b] of overlappingPairs(shifts, (shift) => shift)) report(a, b);
 */
export function overlappingPairs<T, I>(
  items: Iterable<I>,
  rangeOf: (item: I) => RangeLike<T>,
  options?: DomainOptions<T>,
): Iterable<[I, I]>;
export function overlappingPairs<T, I>(
  items: Iterable<I>,
  rangeOf: (item: I) => RangeLike<T>,
  options?: DomainOptions<T>,
): Iterable<[I, I]> {
  const given = readItems(chosenDomain(optionsOf(options).domain), items, functionOf(rangeOf));
  const { indices } = sortCuts(given.ranges, lowerIndices(given.ranges));
  return { [Symbol.iterator]: () => pairsOf(given.items, given.ranges, indices) };
}

/** Each step over an earlier range either gives a pair or drops that range for good. */
function* pairsOf<I>(items: I[], ranges: CutList, lowers: Float64Array): Generator<[I, I]> {
  const open = new Int32Array(lowers.length);
  let count = 0;
  for (const lower of lowers) {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const earlier = open[i];
      if (compareAt(ranges, earlier + 1, ranges, lower) <= 0) continue;
      open[kept++] = earlier;
      yield [items[earlier >> 1], items[lower >> 1]];
    }
    open[kept] = lower;
    count = kept + 1;
  }
}
