import type { GapOptions, IntervalSet } from '@spanwise/interval-set';
import {
  boundsAt,
  CUTS,
  rangesOf,
  readOperand,
  toIntervalSet,
  type CutList,
} from '@spanwise/interval-set/internal';
import type { Domain } from '@spanwise/range-core';
import {
  exact,
  expectArgument,
  expectCount,
  functionOf,
  optionsOf,
} from '@spanwise/range-core/internal/checks';
import { take, valuesOf } from '@spanwise/range-core/internal/iteration';
import {
  keyOf,
  shownDomain,
  type Bounds,
  type Key,
  type Stride,
} from '@spanwise/range-core/internal/model';
import { boundsOf } from '@spanwise/range-core/internal/ranges';
import { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { domainOfItem } from './items.js';
import { closed, firstPassing, Members, type Direction } from './members.js';

/** What a `SparseRange` tells of its own members: counting, finding and listing them. */
export abstract class BaseSparseRange<T> implements Iterable<T> {
  readonly [CUTS]: CutList;
  readonly #numbered: Partial<Record<Direction, Members>> = {};

  protected constructor(cuts: CutList) {
    this[CUTS] = cuts;
  }

  /** The domain of the members. */
  get domain(): Domain<T> {
    return shownDomain(this[CUTS].domain);
  }

  /** How many values there are. Refused in a dense domain. */
  get size(): number {
    return exact(this.#members('up').count);
  }

  /** The total length in a dense domain; the count of members in a discrete one. */
  get measure(): number {
    return this.toIntervalSet().measure;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return this[CUTS].length === 0;
  }

  /** The least member, if there is one. */
  get min(): T | undefined {
    return this.toIntervalSet().min;
  }

  /** The greatest member, if there is one. */
  get max(): T | undefined {
    return this.toIntervalSet().max;
  }

  /** Whether the value is a member. */
  has(value: T): boolean {
    return this.toIntervalSet().has(value);
  }

  /** Whether the value lies between the first and the last end, member or not. */
  covers(value: T): boolean {
    return this.span().covers(value);
  }

  /** The member at an index; a negative one counts from the last. */
  at(index: number): T | undefined {
    expectArgument(Number.isSafeInteger(index), 'a whole index', index);
    // Adding zero turns -0 into 0.
    const key =
      index < 0 ? this.#members('down').at(-index - 1) : this.#members('up').at(index + 0);
    return key === undefined ? key : (this[CUTS].domain.fromKey(key) as T);
  }

  /** The index of a member, or -1. */
  indexOf(value: T): number {
    const members = this.#members('up');
    return this.has(value) ? members.indexOf(keyOf(this[CUTS].domain, value)) : -1;
  }

  /** The least member that passes a test which every greater member passes too. */
  bsearch(test: (value: T) => boolean): T | undefined {
    functionOf(test);
    const cuts = this[CUTS];
    const count = cuts.length / 2;
    const searchIn = (run: number): T | undefined =>
      toRangeExtd<T>(closed(boundsAt(cuts, 2 * run))).bsearch(test);
    const first = firstPassing(count, (run) => searchIn(run) !== undefined);
    return first < count ? searchIn(first) : undefined;
  }

  /** The member nearest to the value; of two as near, the lesser. */
  clamp(value: T): T {
    const set = this.toIntervalSet();
    if (set.has(value) || !this.covers(value)) return this.span().clamp(value);
    const sides = [RangeExtd.atMost(value, this), RangeExtd.atLeast(value, this)];
    const [below, above] = sides.map((side) => set.intersection(side).span().clamp(value));
    const distance = (from: T, to: T): number => RangeExtd.closedOpen(from, to, this).measure;
    return distance(below, value) <= distance(value, above) ? below : above;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.step(1)[Symbol.iterator]();
  }

  /** Every `by`th member, counted across the gaps, lazily. */
  step(by: number): Iterable<T> {
    return valuesOf(this[CUTS], this.everyNth(by));
  }

  /** The members from last to first, lazily. */
  reversed(): Iterable<T> {
    return valuesOf(this[CUTS], this.#members('down').everyNth(1));
  }

  /** The first `count` members. */
  first(count = 1): T[] {
    return take(this, count);
  }

  /** The last `count` members, in ascending order. */
  last(count = 1): T[] {
    return take(this.reversed(), count).reverse();
  }

  /** All the members. Refused past 10,000,000. */
  toArray(): T[] {
    expectCount(this.size);
    const { domain } = this[CUTS];
    const members = this.#members('up');
    const values = new Array<T>(members.count);
    for (let i = 0; i < values.length; i++) values[i] = domain.fromKey(members.at(i) as Key) as T;
    return values;
  }

  /** The unbroken runs in ascending order; in a discrete domain, with both ends included. */
  ranges(): RangeExtd<T>[] {
    return Array.from(rangesOf(this[CUTS]), (bounds) => toRangeExtd(closed(bounds)));
  }

  /** The run that has the value, if there is one. */
  rangeContaining(value: T): RangeExtd<T> | undefined {
    const range = this.toIntervalSet().rangeContaining(value);
    return range && asRun(range);
  }

  /** The least range that encloses every member. */
  span(): RangeExtd<T> {
    return asRun(this.toIntervalSet().span());
  }

  /** The first gap that is large enough, cut to begin no earlier than `from`. It may be endless. */
  firstGap(options?: GapOptions<T>): RangeExtd<T> | undefined {
    const { from } = optionsOf(options);
    const own = this[CUTS].domain;
    const domain = from === undefined ? own : domainOfItem(own, from);
    const set = toIntervalSet<T>(readOperand(domain, this));
    const gap = set.firstGap(options);
    return gap && asRun(gap);
  }

  /** The same members as a set of ranges. */
  toIntervalSet(): IntervalSet<T> {
    return toIntervalSet(this[CUTS]);
  }

  /** The keys of every `by`th member. */
  protected everyNth(by: number): Stride {
    return this.#members('up').everyNth(by);
  }

  #members(direction: Direction): Members {
    return (this.#numbered[direction] ??= new Members(this[CUTS], direction));
  }
}

function asRun<T>(range: RangeExtd<T>): RangeExtd<T> {
  return range.isEmpty ? range : toRangeExtd(closed(boundsOf(range) as Bounds));
}
