import type { DomainOptions, RangeFor, RangeLike } from '@spanwise/range-core';
import { functionOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { readRange, type InDomain, type Uninferred } from '@spanwise/range-core/internal/ranges';
import { refuseClone, type Tracked } from '../collections/tracked.js';
import { EditableIndexStore } from '../storage/editable-index-store.js';
import { forEachItem } from '../storage/range-list.js';
import { BaseIndex } from './base-index.js';

/** Each item takes an object, so fewer are read from an iterable that may be endless. */
const MAX_STREAMED = 1_000_000;

/**
 * An index of items by their ranges that changes in place. An edit costs about log n.
 *
 * @example
 * const booked = new MutableIntervalIndex(stays, (stay) => [stay.checkIn, stay.checkOut]);
 * if (booked.overlapping([wish.checkIn, wish.checkOut]).length === 0) booked.add(wish);
 */
export class MutableIntervalIndex<T, I> extends BaseIndex<T, I> {
  // `attach` puts an own property in front of this.
  protected override get tracked(): Tracked<EditableIndexStore<I>> {
    return refuseClone();
  }

  declare private readonly rangeOf: (item: I) => RangeLike<T>;

  /** Starts from items, duplicates too. `rangeOf` is asked once for each, when it is added. */
  constructor(
    items: Iterable<I>,
    rangeOf: (item: I) => RangeFor<Uninferred<T>>,
    options: InDomain<T>,
  );
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>);
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>) {
    super(new EditableIndexStore(chosenDomain(optionsOf(options).domain)));
    Object.defineProperty(this, 'rangeOf', { value: functionOf(rangeOf), configurable: true });
    forEachItem(items, (item) => {
      if (this.size === MAX_STREAMED && !Array.isArray(items)) {
        refuse('TOO_LARGE', `an array, or at most ${MAX_STREAMED} items`, items);
      }
      this.add(item);
    });
  }

  /** Whether this very item is in the index. Items compare as the members of a `Set` do. */
  has(item: I): boolean {
    return this.tracked.read().has(item);
  }

  /** Adds an item, even if it is there already. */
  add(item: I): this {
    const { rangeOf } = this;
    const range = rangeOf(item);
    const store = this.tracked.peek();
    store.add(item, readRange(store.domain, range));
    this.tracked.notify();
    return this;
  }

  /**
   * Removes this very item, even if its range has changed since, and tells whether it was there.
   * Of one that was added more than once, the latest goes.
   */
  delete(item: I): boolean {
    const wasThere = this.tracked.peek().delete(item);
    if (wasThere) this.tracked.notify();
    return wasThere;
  }

  /** Removes every item. */
  clear(): this {
    this.tracked.peek().clear();
    this.tracked.notify();
    return this;
  }

  protected typeName(): string {
    return 'MutableIntervalIndex';
  }
}
