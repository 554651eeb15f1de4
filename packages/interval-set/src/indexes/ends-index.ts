import { Range, reals } from '@spanwise/range-core';
import { ABOVE, BELOW, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { FixedIndexStore, readItems } from '../storage/index-store.js';

/** The queries of an `IntervalIndex` of reals, for a caller whose numbers need no checking. */
export interface EndsIndex {
  /** The items that overlap a half-open range, in order of begin. */
  overlapping(begin: number, end: number): number[];
  /** The items that have a point, in order of begin. */
  containing(point: number): number[];
}

/** Indexes numbered items by their ends. Their ranges are half-open unless `includesEnds` is set. */
export function indexOfEnds(
  items: readonly number[],
  endsOf: (item: number) => readonly [begin: number, end: number],
  { includesEnds }: { readonly includesEnds: boolean },
): EndsIndex {
  const rangeOf = includesEnds ? (item: number): unknown => new Range(...endsOf(item)) : endsOf;
  const given = readItems(reals as KeyedDomain, items, rangeOf);
  const store = new FixedIndexStore(given.items, given.ranges);
  return {
    overlapping: (begin, end) => (begin < end ? store.search(begin, BELOW, end, BELOW) : []),
    containing: (point) => store.search(point, BELOW, point, ABOVE),
  };
}
