import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { memberKeyOf } from '@spanwise/range-core/internal/model';
import { BaseSet } from './base-set.js';
import { buildCuts } from './storage/build.js';
import { rank } from './storage/column.js';
import { CUTS, type Cuts } from './storage/cuts.js';
import { fixedSource, type Source } from './storage/runs.js';

/** An immutable set of values, held as ranges that neither overlap nor adjoin. */
export class IntervalSet<T> extends BaseSet<T> {
  readonly [CUTS]: Cuts;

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
    return key !== undefined && (rank(cuts.domain, cuts, key, 0) & 1) === 1;
  }

  protected source(): Source {
    return fixedSource(this[CUTS]);
  }

  protected create(cuts: Cuts): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalSet';
  }
}

/** The `IntervalSet` with these cuts. */
export function toIntervalSet<T>(cuts: Cuts): IntervalSet<T> {
  const set = Object.create(IntervalSet.prototype) as { [CUTS]: Cuts };
  set[CUTS] = cuts;
  return set as IntervalSet<T>;
}
