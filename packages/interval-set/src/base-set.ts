import type { Domain, RangeLike } from '@spanwise/range-core';
import { exact, optionsOf } from '@spanwise/range-core/internal/checks';
import { settleDomain } from '@spanwise/range-core/internal/domains';
import { boundsToJSON, INSPECT, type BoundsJSON } from '@spanwise/range-core/internal/formats';
import { expectAmount } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  adjoins,
  BELOW,
  between,
  canMix,
  cut,
  isEmpty,
  keyOf,
  memberKeyOf,
  everything,
  shownDomain,
} from '@spanwise/range-core/internal/model';
import { inDomain } from '@spanwise/range-core/internal/ranges';
import type { Notation, RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd, writerOf } from '@spanwise/range-extd/internal';
import type { IntervalSet } from './interval-set-class.js';
import { compareMeasure, expectMeasure } from './measure.js';
import { preview } from './preview.js';
import type { CutList } from './storage/cut-list.js';
import {
  differenceWith,
  gapsWithin,
  hasPartIn,
  intersectionWith,
  liesWithin,
  storeIn,
} from './storage/look-up.js';
import { CUTS, INSIDE, OUTSIDE, rangesOf } from './storage/set-cuts.js';
import {
  fixedStore,
  segmentsFrom,
  spanOf,
  STORE,
  storeOf,
  type SetStore,
} from './storage/set-store.js';
import {
  combine,
  complementOf,
  readOperand,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from './storage/sweep.js';
import { closureOf, convolve, moveEnds } from './transform.js';

/** The argument of a set operation: a set of the same domain, or one range. */
export type SetLike<T> = BaseSet<T> | RangeLike<T>;

/** What `toJSON` gives for an `IntervalSet` or a `MutableIntervalSet`. */
export interface IntervalSetJSON {
  readonly type: 'IntervalSet';
  readonly version: 1;
  readonly domain: string;
  readonly ranges: readonly BoundsJSON[];
}

/** Options of `firstGap`. */
export interface GapOptions<T> {
  /** Where to start looking. By default, where the set begins. */
  readonly from?: T;
  /** The least measure that will do. */
  readonly atLeast?: number | bigint;
}

/** The queries and operations that `IntervalSet` and `MutableIntervalSet` share. */
export abstract class BaseSet<T> implements Iterable<RangeExtd<T>> {
  abstract readonly [CUTS]: CutList;
  abstract [STORE](): SetStore;
  protected abstract create(cuts: CutList): IntervalSet<T>;

  /** The domain of the members. Its name is `any` until a finite end settles it. */
  get domain(): Domain<T> {
    return shownDomain(this[STORE]().domain);
  }

  /** How many ranges there are. */
  get size(): number {
    return this[STORE]().size;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return isEmpty(spanOf(this[STORE]()));
  }

  /** The total length in a dense domain; the count of members in a discrete one. */
  get measure(): number {
    const store = this[STORE]();
    return store.domain.isReal ? store.measure() : exact(store.measure());
  }

  /** The least member, if there is one. */
  get min(): T | undefined {
    return this.span().min;
  }

  /** The greatest member, if there is one. */
  get max(): T | undefined {
    return this.span().max;
  }

  /** Whether the value is a member. */
  has(value: T): boolean {
    return this.rangeContaining(value) !== undefined;
  }

  /** Whether the value lies between the first begin and the last end, member or not. */
  covers(value: T): boolean {
    return this.span().covers(value);
  }

  /** The range that has the value, if there is one. */
  rangeContaining(value: T): RangeExtd<T> | undefined {
    const store = this[STORE]();
    const key = memberKeyOf(store.domain, value);
    if (key === undefined) return undefined;
    const { lower, upper, region } = store.segmentAt(cut(key, BELOW), ABOVE);
    return region === INSIDE ? toRangeExtd(between(store.domain, lower, upper)) : undefined;
  }

  /** The least range that encloses the set. */
  span(): RangeExtd<T> {
    return toRangeExtd(spanOf(this[STORE]()));
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: SetLike<T>): boolean {
    return liesWithin(this[STORE](), other);
  }

  /** Whether every member of `other` is one of this set. */
  isSupersetOf(other: SetLike<T>): boolean {
    return !hasPartIn(this[STORE](), OUTSIDE, other);
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: SetLike<T>): boolean {
    return this.isSubsetOf(other) && !this.isSupersetOf(other);
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: SetLike<T>): boolean {
    return this.isSupersetOf(other) && !this.isSubsetOf(other);
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: SetLike<T>): boolean {
    return !this.overlaps(other);
  }

  /** Whether there is a common member. */
  overlaps(other: SetLike<T>): boolean {
    return hasPartIn(this[STORE](), INSIDE, other);
  }

  /** Whether one of the two ends just where the other begins. */
  isAdjacentTo(other: SetLike<T>): boolean {
    const own = spanOf(this[STORE]());
    const theirs = spanOf(fixedStore(readOperand(own.domain, other)));
    return adjoins(inDomain(own, theirs.domain), theirs);
  }

  /** Whether the members are the same. */
  equals(other: SetLike<T>): boolean {
    const theirs = storeOf(other);
    if (theirs && !canMix(this[STORE]().domain, theirs.domain)) {
      return this.isEmpty && theirs.size === 0;
    }
    return this.isSupersetOf(other) && this.isSubsetOf(other);
  }

  /** The members of either. */
  union(other: SetLike<T>): IntervalSet<T> {
    return this.create(combine(this[CUTS], other, UNION));
  }

  /** The members of both. */
  intersection(other: SetLike<T>): IntervalSet<T> {
    return this.create(intersectionWith(this[STORE](), other));
  }

  /** The members that are not in `other`. */
  difference(other: SetLike<T>): IntervalSet<T> {
    return this.create(differenceWith(this[STORE](), other));
  }

  /** The members of just one of the two. */
  symmetricDifference(other: SetLike<T>): IntervalSet<T> {
    return this.create(combine(this[CUTS], other, SYMMETRIC_DIFFERENCE));
  }

  /** All other values of the domain. */
  complement(): IntervalSet<T> {
    return this.create(complementOf(this[CUTS]));
  }

  /** The set with every finite end included. A discrete set is its own closure. */
  closure(): IntervalSet<T> {
    return this.create(closureOf(this[CUTS]));
  }

  /** What is missing from `within`, or by default from between the set's own ranges. */
  gaps(within?: SetLike<T>): IntervalSet<T> {
    return this.create(gapsWithin(this[STORE](), within === undefined ? this.span() : within));
  }

  /** The first gap that is large enough, cut to begin no earlier than `from`. It may be endless. */
  firstGap(options?: GapOptions<T>): RangeExtd<T> | undefined {
    const { from, atLeast = 0 } = optionsOf(options);
    expectMeasure('atLeast', atLeast);
    const own = this[STORE]();
    const domain = from === undefined ? own.domain : settleDomain(own.domain, from);
    const span = spanOf(own);
    const begin = isEmpty(span) ? everything(domain).lower : span.lower;
    const start = from === undefined ? begin : cut(keyOf(domain, from), BELOW);
    for (const gap of segmentsFrom(storeIn(own, domain), start, ABOVE, OUTSIDE)) {
      // Any gap will do for 0, also in a domain that cannot measure.
      if (Number(atLeast) === 0 || compareMeasure(gap, atLeast) >= 0) return toRangeExtd(gap);
    }
    return undefined;
  }

  /** The set moved by an amount: milliseconds for time, values in a discrete domain. */
  shift(by: number | bigint): IntervalSet<T> {
    expectAmount(by);
    return this.create(moveEnds(this[CUTS], by, by));
  }

  /** The set with each range widened. Negative amounts narrow, and may remove a range. */
  buffer(left: number | bigint, right: number | bigint = left): IntervalSet<T> {
    expectAmount(left);
    expectAmount(right);
    return this.create(moveEnds(this[CUTS], -left, right));
  }

  /** Every member moved by every amount in a set or a range of amounts. */
  convolve(amounts: SetLike<number> | SetLike<bigint>): IntervalSet<T> {
    return this.create(convolve(this[CUTS], amounts));
  }

  /** Yields the ranges in ascending order, as they were when the iteration began. */
  [Symbol.iterator](): Iterator<RangeExtd<T>> {
    return rangeObjectsOf(this[CUTS]);
  }

  /** The ranges in ascending order. */
  toArray(): RangeExtd<T>[] {
    return [...this];
  }

  /** The set as text that `IntervalSet.parse` reads. The default notation is `'interval'`. */
  format(notation?: Notation): string {
    const items = Array.from(rangesOf(this[CUTS]), writerOf(notation));
    const separator = notation === 'postgres' ? ',' : ', ';
    return `{${items.join(separator)}}`;
  }

  /** The set in interval notation: `{[1, 3), [5, 7]}`. */
  toString(): string {
    return this.format();
  }

  /** The set as data that `fromJSON` reads. */
  toJSON(): IntervalSetJSON {
    const ranges = Array.from(rangesOf(this[CUTS]), boundsToJSON);
    return { type: 'IntervalSet', version: 1, domain: this.domain.name, ranges };
  }

  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}<${this.domain.name}> ${preview(this, this.size, String)}`;
  }

  abstract get [Symbol.toStringTag](): string;
}

function* rangeObjectsOf<T>(cuts: CutList): Generator<RangeExtd<T>> {
  for (const bounds of rangesOf(cuts)) yield toRangeExtd<T>(bounds);
}
