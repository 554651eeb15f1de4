import type { Amount, RangeLike, ValueFor } from '@spanwise/range-core';
import { amountIn } from '@spanwise/range-core/internal/iteration';
import { adjoins, canMix } from '@spanwise/range-core/internal/model';
import { EQUALS, inDomain, type Uninferred } from '@spanwise/range-core/internal/ranges';
import type { CutList } from '../storage/cut-list.js';
import {
  differenceWith,
  gapsWithin,
  hasPartIn,
  intersectionWith,
  liesWithin,
  withEnoughPrecision,
} from '../storage/look-up.js';
import { cutsIn } from '../storage/mixing.js';
import { INSIDE, OUTSIDE } from '../storage/set-cuts.js';
import { fixedStore, spanOf, STORE, storeOf, type SetStore } from '../storage/set-store.js';
import {
  combine,
  complementOf,
  readOperand,
  SYMMETRIC_DIFFERENCE,
  UNION,
} from '../storage/sweep.js';
import type { BoundedOf } from './bounded.js';
import type { IntervalSet } from './interval-set-class.js';
import { negated, readMeasure } from './measure.js';
import type { MutableIntervalSet } from './mutable-interval-set.js';
import { SetQueries } from './set-queries.js';
import {
  closureOf,
  convolve,
  moveEnds,
  shifted,
  withGapsClosed,
  withoutShorter,
} from './transform.js';

// From a subclass that is not named, TypeScript infers all that its queries take, and not just `T`.
type AnySet<T> = IntervalSet<T> | MutableIntervalSet<T> | BaseSet<T>;

/** The argument of a set operation: a set of the same domain, one range, or a list of ranges. */
export type SetLike<T> = AnySet<T> | RangeLike<T> | readonly RangeLike<T>[];

/** What is left of the type of a set in Vue's `ref` or `reactive`, which drop its private members. */
type HeldSet<T> = Pick<BaseSet<T>, typeof STORE | typeof Symbol.iterator>;

/** A set or a range to compare or combine with a set of `T`. For instants, any type will do. */
export type SetFor<T> = SetLike<T> | SetLike<ValueFor<T>> | HeldSet<ValueFor<T>>;

/** Sets or ranges, of which the first decides the type of the result; or lists of ranges. */
export type LedBy<T> =
  | readonly [first: AnySet<T>, ...others: SetFor<Uninferred<T>>[]]
  | Iterable<readonly RangeLike<T>[]>;

/** What `IntervalSet` and `MutableIntervalSet` share: here, how they relate and combine. */
export abstract class BaseSet<out T, Bounded extends boolean = boolean> extends SetQueries<
  T,
  Bounded
> {
  protected abstract create(cuts: CutList): IntervalSet<T>;

  /** Whether every member is one of `other`. */
  isSubsetOf(other: SetFor<T>): boolean {
    return withEnoughPrecision(this[STORE](), (store) => liesWithin(store, other));
  }

  /** Whether every member of `other` is one of this set. */
  isSupersetOf(other: SetFor<T>): boolean {
    return !withEnoughPrecision(this[STORE](), (store) => hasPartIn(store, OUTSIDE, other));
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: SetFor<T>): boolean {
    return this.isSubsetOf(other) && !this.isSupersetOf(other);
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: SetFor<T>): boolean {
    return this.isSupersetOf(other) && !this.isSubsetOf(other);
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: SetFor<T>): boolean {
    return !this.overlaps(other);
  }

  /** Whether there is a common member. */
  overlaps(other: SetFor<T>): boolean {
    return withEnoughPrecision(this[STORE](), (store) => hasPartIn(store, INSIDE, other));
  }

  /** Whether one of the two ends just where the other begins. */
  isAdjacentTo(other: SetFor<T>): boolean {
    return withEnoughPrecision(this[STORE](), (store) => {
      const theirs = spanOf(fixedStore(readOperand(store.domain, other)));
      return adjoins(inDomain(spanOf(store), theirs.domain), theirs);
    });
  }

  /** Whether the members are the same. */
  equals(other: SetFor<T>): boolean {
    const theirs = storeOf(other);
    if (theirs && !canMix(this[STORE]().domain, theirs.domain)) {
      return this.isEmpty && theirs.size === 0;
    }
    return this.isSupersetOf(other) && this.isSubsetOf(other);
  }

  /** The members of either. */
  union<Other extends SetFor<T>>(other: Other): IntervalSet<T, Bounded | BoundedOf<Other>> {
    return this.derive((store) => combine(store.cuts(), other, UNION));
  }

  /** The members of both. */
  intersection<Other extends SetFor<T>>(other: Other): IntervalSet<T, Bounded & BoundedOf<Other>> {
    return this.derive((store) => intersectionWith(store, other));
  }

  /** The members that are not in `other`. */
  difference(other: SetFor<T>): IntervalSet<T, Bounded> {
    return this.derive((store) => differenceWith(store, other));
  }

  /** The members of just one of the two. */
  symmetricDifference<Other extends SetFor<T>>(
    other: Other,
  ): IntervalSet<T, Bounded | BoundedOf<Other>> {
    return this.derive((store) => combine(store.cuts(), other, SYMMETRIC_DIFFERENCE));
  }

  /** All other values of the domain. */
  complement(): IntervalSet<T> {
    return this.create(complementOf(this[STORE]().cuts()));
  }

  /** The set with every finite end included. A discrete set is its own closure. */
  closure(): IntervalSet<T, Bounded> {
    return this.create(closureOf(this[STORE]().cuts()));
  }

  /** What is missing from `within`, or by default from between the set's own ranges. */
  gaps<Within extends SetFor<T> | undefined = undefined>(
    within?: Within,
  ): IntervalSet<T, BoundedOf<Within>> {
    return this.derive((store) => gapsWithin(store, within === undefined ? this.span() : within));
  }

  /** The set with ranges joined across every gap that measures at most `upTo`. */
  closeGaps(upTo: Amount<T>): IntervalSet<T, Bounded> {
    const cuts = this[STORE]().cuts();
    return this.create(withGapsClosed(cuts, readMeasure(cuts.domain, 'upTo', upTo)));
  }

  /** The set without its ranges that measure less than `least`. */
  dropShorterThan(least: Amount<T>): IntervalSet<T, Bounded> {
    const cuts = this[STORE]().cuts();
    return this.create(withoutShorter(cuts, readMeasure(cuts.domain, 'least', least)));
  }

  /** The set moved by an amount. A number is milliseconds for time, and values if discrete. */
  shift(by: Amount<T>): IntervalSet<T, Bounded> {
    const cuts = this[STORE]().cuts();
    return this.create(shifted(cuts, amountIn(cuts.domain, by)));
  }

  /** The set with each range widened. Negative amounts narrow, and may remove a range. */
  buffer(left: Amount<T>, right: Amount<T> = left): IntervalSet<T, Bounded> {
    const cuts = this[STORE]().cuts();
    const beginBy = negated(amountIn(cuts.domain, left));
    return this.create(moveEnds(cuts, beginBy, amountIn(cuts.domain, right)));
  }

  /** Every member moved by every amount in a set or a range of amounts. */
  convolve(amounts: SetLike<number> | SetLike<bigint>): IntervalSet<T> {
    return this.create(convolve(this[STORE]().cuts(), amounts));
  }

  [EQUALS](other: object): boolean {
    return STORE in other && this.equals(other as BaseSet<T>);
  }

  /** The result of an operation with a caller's set or range, in this set's own domain. */
  private derive(operation: (store: SetStore) => CutList): IntervalSet<T> {
    const store = this[STORE]();
    return this.create(cutsIn(withEnoughPrecision(store, operation), store.domain));
  }
}
