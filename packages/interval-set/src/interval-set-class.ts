import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { BELOW, memberKeyOf } from '@spanwise/range-core/internal/model';
import { BaseSet, type SetLike } from './base-set.js';
import { intersectionOfAll, unionOfAll } from './many-sets.js';
import { buildCuts } from './storage/build-set.js';
import { countUpTo, type CutList } from './storage/cut-list.js';
import { INSIDE, regionAfter } from './storage/set-cuts.js';
import { fixedStore, STORE, type SetStore } from './storage/set-store.js';

/** An immutable set of values, held as ranges that neither overlap nor adjoin. */
export class IntervalSet<T> extends BaseSet<T> {
  /** Enumerable, so that deep equality sees it. */
  declare private contents: CutList;

  /** The same as `IntervalSet.from(ranges, options)`; empty by default. */
  constructor(ranges: Iterable<RangeLike<T>> = [], options?: DomainOptions<T>) {
    super();
    this.contents = buildCuts(chosenDomain(optionsOf(options).domain), ranges);
  }

  /** The members of ranges and half-open pairs that come in any order. */
  static from<T>(
    this: void,
    ranges: Iterable<RangeLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(buildCuts(chosenDomain(optionsOf(options).domain), ranges));
  }

  /** The members of any of the sets or ranges, in one sweep. */
  static unionOf<T>(
    this: void,
    sets: Iterable<SetLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(unionOfAll(chosenDomain(optionsOf(options).domain), sets));
  }

  /** The members of all of the sets or ranges, in one sweep. Given none, every value. */
  static intersectionOf<T>(
    this: void,
    sets: Iterable<SetLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(intersectionOfAll(chosenDomain(optionsOf(options).domain), sets));
  }

  /** Whether the value is a member. */
  has(value: T): boolean {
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
