import type { Domain } from '@spanwise/range-core';
import { exact, optionsOf } from '@spanwise/range-core/internal/checks';
import { settleDomain } from '@spanwise/range-core/internal/domains';
import { boundsToJSON, INSPECT, type BoundsJSON } from '@spanwise/range-core/internal/formats';
import { expectAmount } from '@spanwise/range-core/internal/iteration';
import { isEmpty, keyOf, memberKeyOf, shownDomain } from '@spanwise/range-core/internal/model';
import type { Notation, RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd, writerOf } from '@spanwise/range-extd/internal';
import { exactMeasureOfSet, expectMeasure } from './measure.js';
import { advanceFrom, firstGapOf, nearestTo, rangeAt } from './navigate.js';
import { preview } from './preview.js';
import type { CutList } from './storage/cut-list.js';
import { storeIn } from './storage/look-up.js';
import { CUTS, rangesOf } from './storage/set-cuts.js';
import { spanOf, STORE, type SetStore } from './storage/set-store.js';

/** What `toJSON` gives for an `IntervalSet` or a `MutableIntervalSet`. */
export interface IntervalSetJSON {
  readonly type: 'IntervalSet';
  readonly version: 1;
  readonly domain: string;
  readonly ranges: readonly BoundsJSON[];
}

/** Options of `firstGap`. */
export interface GapOptions<T> {
  /** Where to start looking. By default, where the set begins. */
  readonly from?: T;
  /** The least measure that will do. */
  readonly atLeast?: number | bigint;
}

/** What a set tells of its own members: measuring, finding, listing and printing them. */
export abstract class SetQueries<T> implements Iterable<RangeExtd<T>> {
  abstract [STORE](): SetStore;

  get [CUTS](): CutList {
    return this[STORE]().cuts();
  }

  /** The domain of the members. Its name is `any` until a finite end settles it. */
  get domain(): Domain<T> {
    return shownDomain(this[STORE]().domain);
  }

  /** How many ranges there are. */
  get size(): number {
    return this[STORE]().size;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return isEmpty(spanOf(this[STORE]()));
  }

  /** The total length in a dense domain; the count of members in a discrete one. */
  get measure(): number {
    const store = this[STORE]();
    return store.domain.isReal ? store.measure() : exact(store.measure());
  }

  /** The count of members as a bigint, however large. Refused if dense or endless. */
  get exactMeasure(): bigint {
    return exactMeasureOfSet(this[STORE]());
  }

  /** The least member, if there is one. */
  get min(): T | undefined {
    return this.span().min;
  }

  /** The greatest member, if there is one. */
  get max(): T | undefined {
    return this.span().max;
  }

  /** Whether the value is a member. */
  abstract has(value: T): boolean;

  /** Whether the value lies between the first begin and the last end, member or not. */
  covers(value: T): boolean {
    return this.span().covers(value);
  }

  /** The range that has the value, if there is one. */
  rangeContaining(value: T): RangeExtd<T> | undefined {
    const store = this[STORE]();
    const key = memberKeyOf(store.domain, value);
    const range = key === undefined ? undefined : rangeAt(store, key);
    return range && toRangeExtd(range);
  }

  /** The least range that encloses the set. */
  span(): RangeExtd<T> {
    return toRangeExtd(spanOf(this[STORE]()));
  }

  /** The first gap that is large enough, cut to begin no earlier than `from`. It may be endless. */
  firstGap(options?: GapOptions<T>): RangeExtd<T> | undefined {
    const { from, atLeast = 0 } = optionsOf(options);
    expectMeasure('atLeast', atLeast);
    const store = from === undefined ? this[STORE]() : storeFor(this[STORE](), from);
    const key = from === undefined ? undefined : keyOf(store.domain, from);
    const gap = firstGapOf(store, key, atLeast);
    return gap && toRangeExtd(gap);
  }

  /** The range that has the value, or else the closest; the earlier of two as close. */
  nearest(value: T): RangeExtd<T> | undefined {
    const store = storeFor(this[STORE](), value);
    const range = nearestTo(store, keyOf(store.domain, value));
    return range && toRangeExtd(range);
  }

  /**
   * The first place at which that much of the set has passed since `from`, or `undefined` if the
   * set runs out. It may be the excluded end of a range. A negative amount goes back.
   */
  advance(from: T, amount: number | bigint): T | undefined {
    expectAmount(amount);
    const store = storeFor(this[STORE](), from);
    const key = advanceFrom(store, keyOf(store.domain, from), amount);
    return key === undefined ? undefined : (store.domain.fromKey(key) as T);
  }

  /** Yields the ranges in ascending order, as they were when the iteration began. */
  [Symbol.iterator](): Iterator<RangeExtd<T>> {
    return rangeObjectsOf(this[STORE]().cuts());
  }

  /** The ranges in ascending order. */
  toArray(): RangeExtd<T>[] {
    return [...this];
  }

  /** The set as text that `IntervalSet.parse` reads. The default notation is `'interval'`. */
  format(notation?: Notation): string {
    const items = Array.from(rangesOf(this[STORE]().cuts()), writerOf(notation));
    const separator = notation === 'postgres' ? ',' : ', ';
    return `{${items.join(separator)}}`;
  }

  /** The set in interval notation: `{[1, 3), [5, 7]}`. */
  toString(): string {
    return this.format();
  }

  /** The set as data that `fromJSON` reads. */
  toJSON(): IntervalSetJSON {
    const ranges = Array.from(rangesOf(this[STORE]().cuts()), boundsToJSON);
    return { type: 'IntervalSet', version: 1, domain: this.domain.name, ranges };
  }

  [INSPECT](): string {
    return `${this.typeName()}<${this.domain.name}> ${preview(this, this.size, String)}`;
  }

  abstract get [Symbol.toStringTag](): string;

  protected abstract typeName(): string;
}

function* rangeObjectsOf<T>(cuts: CutList): Generator<RangeExtd<T>> {
  for (const bounds of rangesOf(cuts)) yield toRangeExtd<T>(bounds);
}

/** The store, in the default domain of a value if it has none yet. */
function storeFor(store: SetStore, value: unknown): SetStore {
  return storeIn(store, settleDomain(store.domain, value));
}
