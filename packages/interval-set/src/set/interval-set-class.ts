import type { DomainOptions, RangeFor, RangeLike, ValueFor } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { BELOW, memberKeyOf } from '@spanwise/range-core/internal/model';
import type {
  Ends,
  InDomain,
  NoneIfLiteral,
  Uninferred,
  Widened,
} from '@spanwise/range-core/internal/ranges';
import { buildCuts } from '../storage/build-set.js';
import { countUpTo, type CutList } from '../storage/cut-list.js';
import { INSIDE, regionAfter } from '../storage/set-cuts.js';
import { fixedStore, STORE, type SetStore } from '../storage/set-store.js';
import { BaseSet, type LedBy, type SetFor, type SetLike } from './base-set.js';
import { intersectionOfAll, unionOfAll } from './many-sets.js';

/** An immutable set of values, held as ranges that neither overlap nor adjoin. */
export class IntervalSet<out T, Bounded extends boolean = boolean> extends BaseSet<T, Bounded> {
  /** Enumerable, so that deep equality sees it. */
  declare private contents: CutList;

  /** The same as `IntervalSet.from(ranges, options)`; empty by default. */
  constructor(ranges: Iterable<RangeFor<Uninferred<T>>>, options: InDomain<T>);
  constructor(ranges?: Iterable<RangeLike<T>>, options?: DomainOptions<T>);
  constructor(ranges: Iterable<unknown> = [], options?: DomainOptions<T>) {
    super();
    this.contents = buildCuts(chosenDomain(optionsOf(options).domain), ranges);
  }

  /** The members of ranges that come in any order, as values of the domain's type. */
  static from<T>(
    this: void,
    ranges: Iterable<RangeFor<Uninferred<T>>>,
    options: InDomain<T>,
  ): IntervalSet<T>;
  /** The members of half-open pairs of literals, in any order. */
  static from<T>(
    this: void,
    ranges: Iterable<Ends<T>>,
    ...none: NoneIfLiteral<T>
  ): IntervalSet<Widened<T>>;
  /**
   * The members of ranges that come in any order. A pair and a `{ start, end }` are **half-open**.
   * The domain follows from the type of the first finite end.
   *
   * @example
   * IntervalSet.from([[5, 7], [1, 3], [2, 4]]); // {[1, 4), [5, 7)}
   * IntervalSet.from(meetings).gaps(workday).dropShorterThan({ minutes: 30 });
   * @throws `REVERSED_RANGE` for an end before its begin; `INVALID_VALUE` for one that is not of the domain.
   */
  static from<T>(
    this: void,
    ranges: Iterable<RangeLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T>;
  static from<T>(
    this: void,
    ranges: Iterable<unknown>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(buildCuts(chosenDomain(optionsOf(options).domain), ranges));
  }

  /** The members of any of the sets or ranges, in the domain that is given. */
  static unionOf<T>(
    this: void,
    sets: Iterable<SetFor<Uninferred<T>>>,
    options: InDomain<T>,
  ): IntervalSet<T>;
  /** The members of any of the sets or ranges, in the domain of the first. */
  static unionOf<T>(this: void, sets: LedBy<T>): IntervalSet<T>;
  /** The members of any of the sets or ranges, in one sweep. */
  static unionOf<T>(
    this: void,
    sets: Iterable<SetLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T>;
  static unionOf<T>(
    this: void,
    sets: Iterable<unknown>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(unionOfAll(chosenDomain(optionsOf(options).domain), sets));
  }

  /** The members of all of the sets or ranges, in the domain that is given. */
  static intersectionOf<T>(
    this: void,
    sets: Iterable<SetFor<Uninferred<T>>>,
    options: InDomain<T>,
  ): IntervalSet<T>;
  /** The members of all of the sets or ranges, in the domain of the first. */
  static intersectionOf<T>(this: void, sets: LedBy<T>): IntervalSet<T>;
  /** The members of all of the sets or ranges, in one sweep. Given none, every value. */
  static intersectionOf<T>(
    this: void,
    sets: Iterable<SetLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T>;
  static intersectionOf<T>(
    this: void,
    sets: Iterable<unknown>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(intersectionOfAll(chosenDomain(optionsOf(options).domain), sets));
  }

  /** Whether the value is a member. */
  has(value: ValueFor<T>): boolean {
    const cuts = this.contents;
    const key = memberKeyOf(cuts.domain, value);
    return key !== undefined && regionAfter(countUpTo(cuts, key, BELOW)) === INSIDE;
  }

  [STORE](): SetStore {
    return fixedStore(this.contents);
  }

  protected create(cuts: CutList): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  protected typeName(): string {
    return 'IntervalSet';
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalSet';
  }
}

/** The `IntervalSet` with these cuts. */
export function toIntervalSet<T>(cuts: CutList): IntervalSet<T> {
  const set = Object.create(IntervalSet.prototype) as IntervalSet<T>;
  set['contents'] = cuts;
  return set;
}
