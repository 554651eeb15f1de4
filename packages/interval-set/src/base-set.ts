import type { RangeLike } from '@spanwise/range-core';
import { expectAmount } from '@spanwise/range-core/internal/iteration';
import { adjoins, canMix } from '@spanwise/range-core/internal/model';
import { inDomain } from '@spanwise/range-core/internal/ranges';
import type { IntervalSet } from './interval-set-class.js';
import { expectMeasure } from './measure.js';
import { SetQueries } from './set-queries.js';
import type { CutList } from './storage/cut-list.js';
import {
  differenceWith,
  gapsWithin,
  hasPartIn,
  intersectionWith,
  liesWithin,
} from './storage/look-up.js';
import { INSIDE, OUTSIDE } from './storage/set-cuts.js';
import { fixedStore, spanOf, STORE, storeOf } from './storage/set-store.js';
import {
  combine,
  complementOf,
  readOperand,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from './storage/sweep.js';
import { closureOf, convolve, moveEnds, withGapsClosed, withoutShorter } from './transform.js';

/** The argument of a set operation: a set of the same domain, or one range. */
export type SetLike<T> = BaseSet<T> | RangeLike<T>;

/** What `IntervalSet` and `MutableIntervalSet` share: here, how they relate and combine. */
export abstract class BaseSet<T> extends SetQueries<T> {
  protected abstract create(cuts: CutList): IntervalSet<T>;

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
    return this.create(combine(this[STORE]().cuts(), other, UNION));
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
    return this.create(combine(this[STORE]().cuts(), other, SYMMETRIC_DIFFERENCE));
  }

  /** All other values of the domain. */
  complement(): IntervalSet<T> {
    return this.create(complementOf(this[STORE]().cuts()));
  }

  /** The set with every finite end included. A discrete set is its own closure. */
  closure(): IntervalSet<T> {
    return this.create(closureOf(this[STORE]().cuts()));
  }

  /** What is missing from `within`, or by default from between the set's own ranges. */
  gaps(within?: SetLike<T>): IntervalSet<T> {
    return this.create(gapsWithin(this[STORE](), within === undefined ? this.span() : within));
  }

  /** The set with ranges joined across every gap that measures at most `upTo`. */
  closeGaps(upTo: number | bigint): IntervalSet<T> {
    expectMeasure('upTo', upTo);
    return this.create(withGapsClosed(this[STORE]().cuts(), upTo));
  }

  /** The set without its ranges that measure less than `least`. */
  dropShorterThan(least: number | bigint): IntervalSet<T> {
    expectMeasure('least', least);
    return this.create(withoutShorter(this[STORE]().cuts(), least));
  }

  /** The set moved by an amount: milliseconds for time, values in a discrete domain. */
  shift(by: number | bigint): IntervalSet<T> {
    expectAmount(by);
    return this.create(moveEnds(this[STORE]().cuts(), by, by));
  }

  /** The set with each range widened. Negative amounts narrow, and may remove a range. */
  buffer(left: number | bigint, right: number | bigint = left): IntervalSet<T> {
    expectAmount(left);
    expectAmount(right);
    return this.create(moveEnds(this[STORE]().cuts(), -left, right));
  }

  /** Every member moved by every amount in a set or a range of amounts. */
  convolve(amounts: SetLike<number> | SetLike<bigint>): IntervalSet<T> {
    return this.create(convolve(this[STORE]().cuts(), amounts));
  }
}
