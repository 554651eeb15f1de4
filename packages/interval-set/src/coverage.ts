import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { readRange } from '@spanwise/range-core/internal/ranges';
import type { SetLike } from './base-set.js';
import { sweepIntoMap, type IntervalMap } from './interval-map.js';
import type { IntervalSet } from './interval-set-class.js';
import { forEachItem, RangeList } from './storage/range-list.js';
import { DepthTally } from './storage/tallies.js';

/** Options of `overlapsAmong`. */
export interface OverlapOptions<T> extends DomainOptions<T> {
  /** Look only here. */
  readonly within?: SetLike<T>;
}

/** How many of the ranges have each point. Points in none have no entry. */
export function depthOf<T>(
  ranges: Iterable<RangeLike<T>>,
  options?: DomainOptions<T>,
): IntervalMap<T, number> {
  const given = new RangeList(chosenDomain(optionsOf(options).domain), ranges);
  forEachItem(ranges, (range) => given.add(range));
  return sweepIntoMap(given, new DepthTally());
}

/** The points that are in two or more of the ranges. */
export function overlapsAmong<T>(
  ranges: Iterable<RangeLike<T>>,
  options?: OverlapOptions<T>,
): IntervalSet<T> {
  const { within } = optionsOf(options);
  const depth = depthOf(ranges, options);
  const overlaps = depth.toIntervalSet().difference(depth.pointsOf(1));
  return within === undefined ? overlaps : overlaps.intersection(within);
}

/** Whether every point of `range` is in exactly one of the ranges: no gap and no overlap. */
export function isSpannedBy<T>(
  range: RangeLike<T>,
  ranges: Iterable<RangeLike<T>>,
  options?: DomainOptions<T>,
): boolean {
  const { domain } = readRange(chosenDomain(optionsOf(options).domain), range);
  return depthOf(ranges, { domain }).pointsOf(1).isSupersetOf(range);
}
