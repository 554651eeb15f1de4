import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { memberKeyOf } from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { BaseSet, type SetLike } from './base-set.js';
import { toIntervalSet, type IntervalSet } from './interval-set-class.js';
import { cutsFromJSON } from './read-set.js';
import { buildCuts } from './storage/build-set.js';
import type { CutList } from './storage/cut-list.js';
import { ChunkedStore, type EditableStore } from './storage/editable-store.js';
import { CUTS, cutsOf, INSIDE, OUTSIDE, rangesOf, type Region } from './storage/set-cuts.js';
import { STORE, type SetStore } from './storage/set-store.js';
import { complementOf, readOperand } from './storage/sweep.js';
import { ComplementView, WindowView } from './storage/views.js';

/** A set of values, and the region that they are to be moved into. */
type Edit = readonly [cuts: CutList, region: Region];

/** A set that changes in place. An edit costs about log n, plus the ranges that it touches. */
export class MutableIntervalSet<T> extends BaseSet<T> {
  #store: EditableStore;

  /** Starts from ranges and half-open pairs. With no domain, the first finite end settles it. */
  constructor(ranges: Iterable<RangeLike<T>> = [], options?: DomainOptions<T>) {
    super();
    this.#store = new ChunkedStore(buildCuts(chosenDomain(optionsOf(options).domain), ranges));
  }

  /** Reads what `toJSON` gave, on this class or on `IntervalSet`. */
  static fromJSON<T = unknown>(
    this: void,
    json: unknown,
    options?: DomainOptions<T>,
  ): MutableIntervalSet<T> {
    return new MutableIntervalSet(toIntervalSet<T>(cutsFromJSON(json, 'IntervalSet', options)));
  }

  get [CUTS](): CutList {
    return this.#store.cuts();
  }

  /** Whether the value is a member. */
  override has(value: T): boolean {
    const key = memberKeyOf(this.#store.domain, value);
    return key !== undefined && this.#store.has(key);
  }

  /** Adds the members of a range or a set. */
  add(other: SetLike<T>): this {
    return this.#paint(other, INSIDE);
  }

  /** Removes the members of a range or a set. */
  delete(other: SetLike<T>): this {
    return this.#paint(other, OUTSIDE);
  }

  /** Removes all that is not in a range or a set. */
  retain(other: SetLike<T>): this {
    return this.#apply([complementOf(this.#read(other)), OUTSIDE]);
  }

  /** Within a range or a set, removes what is a member and adds what is not. */
  toggle(other: SetLike<T>): this {
    const deleted = this.intersection(other)[CUTS];
    const added = this.gaps(other)[CUTS];
    return this.#apply([added, INSIDE], [deleted, OUTSIDE]);
  }

  /** Removes every member. */
  clear(): this {
    return this.#paint([-Infinity, Infinity], OUTSIDE);
  }

  /** The members as they are now. */
  snapshot(): IntervalSet<T> {
    return toIntervalSet(this[CUTS]);
  }

  /** The complement, live: adding to it deletes from this set, and the other way round. */
  complementView(): MutableIntervalSet<T> {
    return MutableIntervalSet.#over(new ComplementView(this.#store));
  }

  /** The part within a window, live. Adding outside it is refused; deleting is clipped to it. */
  view(window: RangeLike<T>): MutableIntervalSet<T> {
    const bounds = readRange(this.#store.domain, window);
    this.#store.settle(bounds.domain);
    return MutableIntervalSet.#over(new WindowView(this.#store, bounds));
  }

  [STORE](): SetStore {
    return this.#store;
  }

  protected create(cuts: CutList): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  get [Symbol.toStringTag](): string {
    return 'MutableIntervalSet';
  }

  static #over<T>(store: EditableStore): MutableIntervalSet<T> {
    const set = new MutableIntervalSet<T>();
    set.#store = store;
    return set;
  }

  #read(other: unknown): CutList {
    return readOperand(this.#store.domain, other);
  }

  #paint(other: unknown, region: Region): this {
    const store = this.#store;
    if (!Array.isArray(other) && cutsOf(other)) return this.#apply([this.#read(other), region]);
    const bounds = readRange(store.domain, other);
    store.check(bounds, region);
    store.settle(bounds.domain);
    store.paint(bounds, region);
    return this;
  }

  // Everything is checked before anything is painted, so a refused edit changes nothing.
  #apply(...edits: Edit[]): this {
    const store = this.#store;
    for (const [cuts, region] of edits) {
      for (const bounds of rangesOf(cuts)) store.check(bounds, region);
    }
    for (const [cuts, region] of edits) {
      store.settle(cuts.domain);
      for (const bounds of rangesOf(cuts)) store.paint(bounds, region);
    }
    return this;
  }
}
