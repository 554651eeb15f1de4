import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { BELOW, memberKeyOf } from '@spanwise/range-core/internal/model';
import { BaseSet } from './base-set.js';
import { buildCuts } from './storage/build-set.js';
import { countUpTo, type CutList } from './storage/cut-list.js';
import { CUTS, INSIDE, regionAfter } from './storage/set-cuts.js';
import { fixedStore, STORE, type SetStore } from './storage/set-store.js';

/** An immutable set of values, held as ranges that neither overlap nor adjoin. */
export class IntervalSet<T> extends BaseSet<T> {
  readonly [CUTS]: CutList;

  /** The same as `IntervalSet.from(ranges, options)`; empty by default. */
  constructor(ranges: Iterable<RangeLike<T>> = [], options?: DomainOptions<T>) {
    super();
    this[CUTS] = buildCuts(chosenDomain(optionsOf(options).domain), ranges);
  }

  /** The members of ranges and half-open pairs that come in any order. */
  static from<T>(
    this: void,
    ranges: Iterable<RangeLike<T>>,
    options?: DomainOptions<T>,
  ): IntervalSet<T> {
    return toIntervalSet(buildCuts(chosenDomain(optionsOf(options).domain), ranges));
  }

  /** Whether the value is a member. */
  override has(value: T): boolean {
    const cuts = this[CUTS];
    const key = memberKeyOf(cuts.domain, value);
    return key !== undefined && regionAfter(countUpTo(cuts, key, BELOW)) === INSIDE;
  }

  [STORE](): SetStore {
    return fixedStore(this[CUTS]);
  }

  protected create(cuts: CutList): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalSet';
  }
}

/** The `IntervalSet` with these cuts. */
export function toIntervalSet<T>(cuts: CutList): IntervalSet<T> {
  const set = Object.create(IntervalSet.prototype) as { [CUTS]: CutList };
  set[CUTS] = cuts;
  return set as IntervalSet<T>;
}
