import type { DomainOptions, RangeFor, RangeLike } from '@spanwise/range-core';
import { functionOf, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import type { InDomain, Uninferred } from '@spanwise/range-core/internal/ranges';
import { FixedIndexStore, readItems } from '../storage/index-store.js';
import { BaseIndex } from './base-index.js';

/** An immutable index that finds the items whose range overlaps a range or has a point. */
export class IntervalIndex<T, I> extends BaseIndex<T, I> {
  /** The same as `IntervalIndex.from(items, rangeOf, options)`. */
  constructor(
    items: Iterable<I>,
    rangeOf: (item: I) => RangeFor<Uninferred<T>>,
    options: InDomain<T>,
  );
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>);
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>) {
    const given = readItems(chosenDomain(optionsOf(options).domain), items, functionOf(rangeOf));
    super(new FixedIndexStore(given.items, given.ranges));
  }

  /** Indexes every item by its range, read in the domain that is given. */
  static from<T, I>(
    this: void,
    items: Iterable<I>,
    rangeOf: (item: I) => RangeFor<Uninferred<T>>,
    options: InDomain<T>,
  ): IntervalIndex<T, I>;
  /**
   * Indexes every item, duplicates too, by the range, pair or `{ start, end }` that `rangeOf` gives.
   *
   * @example
   * IntervalIndex.from(talks, (talk) => [talk.from, talk.to]).containing(new Date());
   * @throws `REVERSED_RANGE` for an end before its begin; `INVALID_VALUE` for one that is not of the domain.
   */
  static from<T, I>(
    this: void,
    items: Iterable<I>,
    rangeOf: (item: I) => RangeLike<T>,
    options?: DomainOptions<T>,
  ): IntervalIndex<T, I>;
  static from<T, I>(
    this: void,
    items: Iterable<I>,
    rangeOf: (item: I) => RangeLike<T>,
    options?: DomainOptions<T>,
  ): IntervalIndex<T, I> {
    return new IntervalIndex(items, rangeOf, options);
  }

  protected typeName(): string {
    return 'IntervalIndex';
  }
}
