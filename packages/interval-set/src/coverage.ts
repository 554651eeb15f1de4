import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { readRange } from '@spanwise/range-core/internal/ranges';
import type { SetLike } from './base-set.js';
import { sweepIntoMap, type IntervalMap } from './interval-map.js';
import type { IntervalSet } from './interval-set-class.js';
import { forEachItem, knownCountOf, RangeList } from './storage/range-list.js';
import { DepthTally } from './storage/tallies.js';

/** Options of `overlapsAmong`. */
export interface OverlapOptions<T> extends DomainOptions<T> {
  /** Look only here. */
  readonly within?: SetLike<T>;
}

/** How many of the ranges or sets have each point. Points in none have no entry. */
export function depthOf<T>(
  ranges: Iterable<SetLike<T>>,
  options?: DomainOptions<T>,
): IntervalMap<T, number> {
  const given = new RangeList(chosenDomain(optionsOf(options).domain), knownCountOf(ranges));
  forEachItem(ranges, (range) => given.addRangeOrSet(range));
  return sweepIntoMap(given, new DepthTally());
}

/** The points that are in two or more of the ranges or sets. */
export function overlapsAmong<T>(
  ranges: Iterable<SetLike<T>>,
  options?: OverlapOptions<T>,
): IntervalSet<T> {
  const { within } = optionsOf(options);
  const overlaps = depthOf(ranges, options).pointsWhere((depth) => depth >= 2);
  return within === undefined ? overlaps : overlaps.intersection(within);
}

/** Whether every point of `range` is in exactly one of the ranges: no gap and no overlap. */
export function isSpannedBy<T>(
  range: RangeLike<T>,
  ranges: Iterable<SetLike<T>>,
  options?: DomainOptions<T>,
): boolean {
  const { domain } = readRange(chosenDomain(optionsOf(options).domain), range);
  return depthOf(ranges, { domain }).pointsOf(1).isSupersetOf(range);
}
