import type { DomainOptions, RangeFor, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import {
  type Ends,
  type InDomain,
  type NoneIfLiteral,
  readRange,
  type Uninferred,
  type Widened,
} from '@spanwise/range-core/internal/ranges';
import type { LedBy, SetFor, SetLike } from '../set/base-set.js';
import type { IntervalSet } from '../set/interval-set-class.js';
import { addRangeOrSet } from '../storage/build-set.js';
import { knownCountOf, RangeList } from '../storage/range-list.js';
import { DepthTally } from '../storage/tallies.js';
import { sweepIntoMap, type IntervalMap } from './interval-map.js';

/** Options of `overlapsAmong`. */
export interface OverlapOptions<T> extends DomainOptions<T> {
  /** Look only here. */
  readonly within?: SetFor<T>;
}

/** How many of the ranges or sets have each point, in the domain that is given. */
export function depthOf<T>(
  ranges: Iterable<SetFor<Uninferred<T>>>,
  options: InDomain<T>,
): IntervalMap<T, number>;
/** How many of the sets or ranges have each point, in the domain of the first. */
export function depthOf<T>(ranges: LedBy<T>): IntervalMap<T, number>;
/** How many of the half-open pairs of literals have each point. */
export function depthOf<T>(
  ranges: Iterable<Ends<T>>,
  ...none: NoneIfLiteral<T>
): IntervalMap<Widened<T>, number>;
/**
 * How many of the ranges or sets have each point. Points in none have no entry.
 *
 * @example
 * depthOf(bookings).pointsWhere((depth) => depth >= 3); // when a room for three is full
 * @throws `DOMAIN_MISMATCH` for sets that do not combine; `REVERSED_RANGE`; `INVALID_VALUE`.
 */
export function depthOf<T>(
  ranges: Iterable<SetLike<T>>,
  options?: DomainOptions<T>,
): IntervalMap<T, number>;
export function depthOf<T>(
  ranges: Iterable<unknown>,
  options?: DomainOptions<T>,
): IntervalMap<T, number> {
  const given = new RangeList(chosenDomain(optionsOf(options).domain), knownCountOf(ranges));
  given.addEach(ranges, (item) => addRangeOrSet(given, item));
  return sweepIntoMap(given, new DepthTally());
}

/** The points that are in two or more of the ranges or sets, in the domain that is given. */
export function overlapsAmong<T>(
  ranges: Iterable<SetFor<Uninferred<T>>>,
  options: OverlapOptions<T> & InDomain<T>,
): IntervalSet<T>;
/** The points that are in two or more of the sets or lists. */
export function overlapsAmong<T>(
  ranges: LedBy<T>,
  options?: OverlapOptions<Uninferred<T>>,
): IntervalSet<T>;
/** The points that are in two or more of the ranges or sets. */
export function overlapsAmong<T>(
  ranges: Iterable<SetLike<T>>,
  options?: OverlapOptions<T>,
): IntervalSet<T>;
export function overlapsAmong<T>(
  ranges: Iterable<SetFor<T>>,
  options?: OverlapOptions<T>,
): IntervalSet<T> {
  const { within } = optionsOf(options);
  const overlaps = depthOf(ranges as Iterable<SetLike<T>>, options).pointsWhere(
    (depth) => depth >= 2,
  );
  return within === undefined ? overlaps : overlaps.intersection(within);
}

/** Whether every point of `range` is in exactly one of the ranges, in the domain that is given. */
export function isSpannedBy<T>(
  range: RangeFor<Uninferred<T>>,
  ranges: Iterable<SetFor<Uninferred<T>>>,
  options: InDomain<T>,
): boolean;
/** Whether every point of `range` is in exactly one of the ranges: no gap and no overlap. */
export function isSpannedBy<T>(
  range: RangeLike<T>,
  ranges: Iterable<SetFor<T>>,
  options?: DomainOptions<T>,
): boolean;
export function isSpannedBy<T>(
  range: RangeLike<T>,
  ranges: Iterable<SetFor<T>>,
  options?: DomainOptions<T>,
): boolean {
  const { domain } = readRange(chosenDomain(optionsOf(options).domain), range);
  return depthOf<T>(ranges as Iterable<SetLike<T>>, { domain })
    .pointsOf(1)
    .isSupersetOf(range);
}
