import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { memberKeyOf, type Bounds, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { BaseSet, type SetLike } from './base-set.js';
import { toIntervalSet, type IntervalSet } from './interval-set.js';
import { cutsFromJSON } from './read-set.js';
import { buildCuts } from './storage/build.js';
import { CUTS, cutsOf, rangesOf, type Cuts } from './storage/cuts.js';
import type { Source } from './storage/runs.js';
import { ChunkStore, ComplementStore, WindowStore, type Store } from './storage/stores.js';
import { complementOf, readOperand } from './storage/sweep.js';

/** A set that changes in place. An edit costs about log n, plus the ranges that it touches. */
export class MutableIntervalSet<T> extends BaseSet<T> {
  #store: Store;

  /** Starts from ranges and half-open pairs. With no domain, the first finite end settles it. */
  constructor(ranges: Iterable<RangeLike<T>> = [], options?: DomainOptions<T>) {
    super();
    this.#store = new ChunkStore(buildCuts(chosenDomain(optionsOf(options).domain), ranges));
  }

  /** Reads what `toJSON` gave, on this class or on `IntervalSet`. */
  static fromJSON<T = unknown>(
    this: void,
    json: unknown,
    options?: DomainOptions<T>,
  ): MutableIntervalSet<T> {
    return new MutableIntervalSet(toIntervalSet<T>(cutsFromJSON(json, 'IntervalSet', options)));
  }

  get [CUTS](): Cuts {
    return this.#store.cuts();
  }

  /** Whether the value is a member. */
  override has(value: T): boolean {
    const key = memberKeyOf(this.#store.domain, value);
    return key !== undefined && this.#store.has(key);
  }

  /** Adds the members of a range or a set. */
  add(other: SetLike<T>): this {
    return this.#paint(other, true);
  }

  /** Removes the members of a range or a set. */
  delete(other: SetLike<T>): this {
    return this.#paint(other, false);
  }

  /** Removes all that is not in a range or a set. */
  retain(other: SetLike<T>): this {
    return this.#paint(toIntervalSet(complementOf(this.#read(other))), false);
  }

  /** Within a range or a set, removes what is a member and adds what is not. */
  toggle(other: SetLike<T>): this {
    const deleted = this.intersection(other)[CUTS];
    return this.#apply(deleted.domain, this.gaps(other)[CUTS], deleted);
  }

  /** Removes every member. */
  clear(): this {
    return this.#paint([-Infinity, Infinity], false);
  }

  /** The members as they are now. */
  snapshot(): IntervalSet<T> {
    return toIntervalSet(this[CUTS]);
  }

  /** The complement, live: adding to it deletes from this set, and the other way round. */
  complementView(): MutableIntervalSet<T> {
    return MutableIntervalSet.#over(new ComplementStore(this.#store));
  }

  /** The part within a window, live. Adding outside it is refused; deleting is clipped to it. */
  view(window: RangeLike<T>): MutableIntervalSet<T> {
    const bounds = readRange(this.#store.domain, window);
    this.#store.settle(bounds.domain);
    return MutableIntervalSet.#over(new WindowStore(this.#store, bounds));
  }

  protected source(): Source {
    return this.#store;
  }

  protected create(cuts: Cuts): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  get [Symbol.toStringTag](): string {
    return 'MutableIntervalSet';
  }

  static #over<T>(store: Store): MutableIntervalSet<T> {
    const set = new MutableIntervalSet<T>();
    set.#store = store;
    return set;
  }

  #read(other: unknown): Cuts {
    return readOperand(this.#store.domain, other);
  }

  #paint(other: unknown, isInside: boolean): this {
    const store = this.#store;
    if (!Array.isArray(other) && cutsOf(other)) {
      const cuts = this.#read(other);
      return isInside
        ? this.#apply(cuts.domain, cuts, undefined)
        : this.#apply(cuts.domain, undefined, cuts);
    }
    const bounds = readRange(store.domain, other);
    store.check(bounds, isInside);
    store.settle(bounds.domain);
    store.paint(bounds, isInside);
    return this;
  }

  // Everything is checked before anything is painted, so a refused edit changes nothing.
  #apply(domain: KeyedDomain, added: Cuts | undefined, deleted: Cuts | undefined): this {
    const store = this.#store;
    const forEach = (edit: (bounds: Bounds, isInside: boolean) => void): void => {
      if (added) for (const bounds of rangesOf(added)) edit(bounds, true);
      if (deleted) for (const bounds of rangesOf(deleted)) edit(bounds, false);
    };
    forEach((bounds, isInside) => store.check(bounds, isInside));
    store.settle(domain);
    forEach((bounds, isInside) => store.paint(bounds, isInside));
    return this;
  }
}
