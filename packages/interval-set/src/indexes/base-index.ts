import type { Domain, RangeFor, ValueFor } from '@spanwise/range-core';
import { quote } from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import {
  ABOVE,
  BELOW,
  isEmpty,
  isUnset,
  memberKeyOf,
  shownDomain,
} from '@spanwise/range-core/internal/model';
import { preview } from '../collections/preview.js';
import { attach, refuseClone, Tracked } from '../collections/tracked.js';
import type { IndexStore } from '../storage/index-store.js';
import { readSearchRange } from '../storage/mixing.js';

/** The queries that `IntervalIndex` and `MutableIntervalIndex` share. */
export abstract class BaseIndex<T, I> implements Iterable<I> {
  // `attach` puts an own property in front of this.
  protected get tracked(): Tracked<IndexStore<I>> {
    return refuseClone();
  }

  protected constructor(store: IndexStore<I>) {
    attach(this, new Tracked(store), contentsOfIndex);
  }

  /** The domain of the ranges. Its name is `any` until a finite end settles it. */
  get domain(): Domain<T> {
    return shownDomain(this.tracked.read().domain);
  }

  /** How many items there are. */
  get size(): number {
    return this.tracked.read().size;
  }

  /** Whether there are no items. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** The items whose range has a member in common with this one, in order of begin. */
  overlapping(range: RangeFor<T>): I[] {
    const store = this.tracked.read();
    const bounds = readSearchRange(store.domain, range);
    if (isEmpty(bounds)) return [];
    // With no domain, every item that is not empty has all values.
    if (isUnset(store.domain)) return store.search(0, BELOW, 0, ABOVE);
    const { lower, upper } = bounds;
    return store.search(lower.key, lower.side, upper.key, upper.side);
  }

  /** The items whose range has the point, in order of begin. */
  containing(point: ValueFor<T>): I[] {
    const store = this.tracked.read();
    const key = memberKeyOf(store.domain, point);
    return key === undefined ? [] : store.search(key, BELOW, key, ABOVE);
  }

  /** Yields the items in the order in which they were given, as they were when it began. */
  [Symbol.iterator](): Iterator<I> {
    return this.tracked.read().items().values();
  }

  /** The items, from which an index can be made again. Its function cannot be stored. */
  toJSON(): I[] {
    return [...this];
  }

  [INSPECT](): string {
    return `${this.typeName()}<${this.domain.name}> ${preview(this, this.size, quote)}`;
  }

  protected abstract typeName(): string;
}

function contentsOfIndex(this: BaseIndex<unknown, unknown>): object {
  return this.tracked.read().contents();
}
