import type { DomainOptions, RangeFor, RangeLike, ValueFor } from '@spanwise/range-core';
import { optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { memberKeyOf } from '@spanwise/range-core/internal/model';
import {
  type InDomain,
  isRangeList,
  readRange,
  type Uninferred,
} from '@spanwise/range-core/internal/ranges';
import { attach, refuseClone, Tracked } from '../collections/tracked.js';
import { buildCuts } from '../storage/build-set.js';
import type { CutList } from '../storage/cut-list.js';
import { ChunkedStore, type EditableStore } from '../storage/editable-store.js';
import { gapsWithin, intersectionWith } from '../storage/look-up.js';
import { cutsOf, INSIDE, OUTSIDE, rangesOf, type Region } from '../storage/set-cuts.js';
import { STORE, type SetStore } from '../storage/set-store.js';
import { complementOf, readOperand } from '../storage/sweep.js';
import { ComplementView, WindowView } from '../storage/views.js';
import { BaseSet, type SetFor } from './base-set.js';
import { toIntervalSet, type IntervalSet } from './interval-set-class.js';
import { cutsFromJSON } from './read-set.js';

/** A set of values, and the region that they are to be moved into. */
type Edit = readonly [cuts: CutList, region: Region];

/**
 * A set that changes in place. An edit costs about log n, plus the ranges that it touches.
 *
 * @example
 * const busy = new MutableIntervalSet([[9, 12]]);
 * const free = busy.complementView().view([8, 17]);
 * busy.add([13, 15]); // free is now {[8, 9), [12, 13), [15, 17)}
 */
export class MutableIntervalSet<T> extends BaseSet<T> {
  // `attach` puts an own property in front of this.
  private get tracked(): Tracked<EditableStore> {
    return refuseClone();
  }

  /** Starts from ranges and half-open pairs. With no domain, the first finite end settles it. */
  constructor(ranges: Iterable<RangeFor<Uninferred<T>>>, options: InDomain<T>);
  constructor(ranges?: Iterable<RangeLike<T>>, options?: DomainOptions<T>);
  constructor(ranges: Iterable<unknown> = [], options?: DomainOptions<T>) {
    super();
    const cuts = buildCuts(chosenDomain(optionsOf(options).domain), ranges);
    attach(this, new Tracked(new ChunkedStore(cuts)), contentsOfSet);
  }

  /** Reads what `toJSON` gave, on this class or on `IntervalSet`. */
  static fromJSON<T = unknown>(
    this: void,
    json: unknown,
    options?: DomainOptions<T>,
  ): MutableIntervalSet<T> {
    return new MutableIntervalSet(toIntervalSet<T>(cutsFromJSON(json, 'IntervalSet', options)));
  }

  /** Whether the value is a member. */
  has(value: ValueFor<T>): boolean {
    const store = this.tracked.read();
    const key = memberKeyOf(store.domain, value);
    return key !== undefined && store.has(key);
  }

  /** Adds the members of a range or a set. */
  add(other: SetFor<T>): this {
    return this.paint(other, INSIDE);
  }

  /** Removes the members of a range or a set. */
  delete(other: SetFor<T>): this {
    return this.paint(other, OUTSIDE);
  }

  /** Removes all that is not in a range or a set. */
  retain(other: SetFor<T>): this {
    const kept = readOperand(this.tracked.peek().domain, other);
    return this.apply([complementOf(kept), OUTSIDE]);
  }

  /** Within a range or a set, removes what is a member and adds what is not. */
  toggle(other: SetFor<T>): this {
    const store = this.tracked.peek();
    return this.apply(
      [gapsWithin(store, other), INSIDE],
      [intersectionWith(store, other), OUTSIDE],
    );
  }

  /** Takes on the members of a range or a set in place of its own. Its views follow. */
  replace(other: SetFor<T>): this {
    const members = readOperand(this.tracked.peek().domain, other);
    return this.apply([complementOf(members), OUTSIDE], [members, INSIDE]);
  }

  /** Removes every member. */
  clear(): this {
    return this.paint([-Infinity, Infinity], OUTSIDE);
  }

  /** The members as they are now. */
  snapshot(): IntervalSet<T> {
    return toIntervalSet(this[STORE]().cuts());
  }

  /** The complement, live: adding to it deletes from this set, and the other way round. */
  complementView(): MutableIntervalSet<T> {
    return this.over(new ComplementView(this.tracked.peek()));
  }

  /** The part within a window, live. Adding outside it is refused; deleting is clipped to it. */
  view(window: RangeFor<T>): MutableIntervalSet<T> {
    const store = this.tracked.peek();
    const bounds = readRange(store.domain, window);
    store.settle(bounds.domain);
    return this.over(new WindowView(store, bounds));
  }

  [STORE](): SetStore {
    return this.tracked.read();
  }

  protected create(cuts: CutList): IntervalSet<T> {
    return toIntervalSet(cuts);
  }

  protected typeName(): string {
    return 'MutableIntervalSet';
  }

  // Vue watches an object only if it passes for a plain one.
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  private over(view: EditableStore): MutableIntervalSet<T> {
    const set = Object.create(MutableIntervalSet.prototype) as MutableIntervalSet<T>;
    return attach(set, this.tracked.share(view), contentsOfSet);
  }

  private paint(other: unknown, region: Region): this {
    const store = this.tracked.peek();
    if (Array.isArray(other) ? isRangeList(store.domain, other) : cutsOf(other)) {
      return this.apply([readOperand(store.domain, other), region]);
    }
    const bounds = readRange(store.domain, other);
    store.check(bounds, region);
    store.settle(bounds.domain);
    store.paint(bounds, region);
    this.tracked.notify();
    return this;
  }

  // Everything is checked before anything is painted, so a refused edit changes nothing.
  private apply(...edits: Edit[]): this {
    const store = this.tracked.peek();
    for (const [cuts, region] of edits) {
      for (const bounds of rangesOf(cuts)) store.check(bounds, region);
    }
    for (const [cuts, region] of edits) {
      store.settle(cuts.domain);
      for (const bounds of rangesOf(cuts)) store.paint(bounds, region);
    }
    this.tracked.notify();
    return this;
  }
}

function contentsOfSet(this: MutableIntervalSet<unknown>): CutList {
  return this[STORE]().cuts();
}
