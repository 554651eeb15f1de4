import type { Amount, AsJSON, Domain, LocaleOptions, ValueFor } from '@spanwise/range-core';
import { exact, optionsOf } from '@spanwise/range-core/internal/checks';
import { convertKey, settleDomain } from '@spanwise/range-core/internal/domains';
import {
  type BoundsJSON,
  boundsToJSON,
  INSPECT,
  JEST_FIELDS,
  localesFor,
  localeWriterOf,
  refuseAsSpan,
  throughIntl,
  unlistGetters,
  writePostgresParameter,
} from '@spanwise/range-core/internal/formats';
import { amountIn } from '@spanwise/range-core/internal/iteration';
import {
  BELOW,
  isEmpty,
  isInfinite,
  keyOf,
  memberKeyOf,
  shownDomain,
} from '@spanwise/range-core/internal/model';
import { asDays, inDomain } from '@spanwise/range-core/internal/ranges';
import type { Notation, RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd, writerOf } from '@spanwise/range-extd/internal';
import { RangeIterator } from '../collections/iterators.js';
import { preview } from '../collections/preview.js';
import { sideAt, type CutList } from '../storage/cut-list.js';
import { storeIn, withEnoughPrecision } from '../storage/look-up.js';
import { boundsAt, CUTS, rangesOf } from '../storage/set-cuts.js';
import { spanOf, STORE, type SetStore } from '../storage/set-store.js';
import { advanceFrom } from './advance.js';
import { exactMeasureOfSet, readMeasure } from './measure.js';
import { firstGapOf, nearestTo, rangeAt } from './navigate.js';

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
  readonly from?: ValueFor<T>;
  /** The least measure that will do. */
  readonly atLeast?: Amount<T>;
}

/** What a set tells of its own members: measuring, finding, listing and printing them. */
export abstract class SetQueries<out T, Bounded extends boolean = boolean> implements Iterable<
  RangeExtd<T, Bounded>
> {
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
  abstract has(value: ValueFor<T>): boolean;

  /** Whether the value lies between the first begin and the last end, member or not. */
  covers(value: ValueFor<T>): boolean {
    return this.span().covers(value);
  }

  /** The range that has the value, if there is one. */
  rangeContaining(value: ValueFor<T>): RangeExtd<T, Bounded> | undefined {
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
    const own = from === undefined ? this[STORE]() : storeFor(this[STORE](), from);
    const least = readMeasure(own.domain, 'atLeast', atLeast);
    const gap = withEnoughPrecision(own, (store) => {
      const key = from === undefined ? undefined : keyOf(store.domain, from);
      return firstGapOf(store, key, least);
    });
    return gap && toRangeExtd(inDomain(gap, own.domain));
  }

  /** The range that has the value, or else the closest; the earlier of two as close. */
  nearest(value: ValueFor<T>): RangeExtd<T, Bounded> | undefined {
    const own = storeFor(this[STORE](), value);
    const range = withEnoughPrecision(own, (store) => nearestTo(store, keyOf(store.domain, value)));
    return range && toRangeExtd(inDomain(range, own.domain));
  }

  /**
   * The first place at which that much of the set has passed since `from`, or `undefined` if the
   * set runs out. It may be the excluded end of a range. A negative amount goes back.
   */
  advance(from: ValueFor<T>, amount: Amount<T>): T | undefined {
    const own = storeFor(this[STORE](), from);
    const step = amountIn(own.domain, amount);
    const [domain, key] = withEnoughPrecision(own, (store) => {
      return [store.domain, advanceFrom(store, keyOf(store.domain, from), step)] as const;
    });
    return key === undefined ? key : (own.domain.fromKey(convertKey(domain, own.domain, key)) as T);
  }

  /** Yields the ranges in ascending order, as they were when the iteration began. */
  [Symbol.iterator](): Iterator<RangeExtd<T, Bounded>> {
    return new RangeIterator<T>(this[STORE]().cuts());
  }

  /** The ranges in ascending order. */
  toArray(): RangeExtd<T, Bounded>[] {
    return [...this];
  }

  /**
   * The ranges as half-open pairs `[begin, end]`, in ascending order.
   *
   * @throws `UNSUPPORTED` for an infinite end, or in a dense domain an excluded begin or an included end.
   */
  toPairs(): [begin: T, end: T][] {
    return pairsOf(this[STORE]().cuts());
  }

  /** The ranges as spans. */
  toSpans(): { start: T; end: T }[] {
    return this.toPairs().map(([start, end]) => ({ start, end }));
  }

  /** The set for people. */
  toLocaleString(locales?: Intl.LocalesArgument, options?: LocaleOptions): string {
    return localeTextOf(this[STORE]().cuts(), locales, options);
  }

  /** The set as text that `IntervalSet.parse` reads. The default notation is `'interval'`. */
  format(notation?: Notation): string {
    const items = Array.from(rangesOf(this[STORE]().cuts()), writerOf(notation));
    const separator = notation === 'postgres' ? ',' : ', ';
    return `{${items.join(separator)}}`;
  }

  /** The set as a multirange for PostgreSQL. node-postgres calls this on a query's parameters. */
  toPostgres(): string {
    return `{${Array.from(rangesOf(this[STORE]().cuts()), writePostgresParameter).join(',')}}`;
  }

  /** The set in interval notation: `{[1, 3), [5, 7]}`. */
  toString(): string {
    return this.format();
  }

  /** The set as data that `fromJSON` reads. */
  toJSON(): AsJSON<IntervalSetJSON> {
    const ranges = Array.from(rangesOf(this[STORE]().cuts()), boundsToJSON);
    return { type: 'IntervalSet', version: 1, domain: this.domain.name, ranges };
  }

  [INSPECT](): string {
    return `${this.typeName()}<${this.domain.name}> ${preview(this, this.size, String)}`;
  }

  get [JEST_FIELDS](): string[] {
    return ['contents', 'tracked'].filter((name) => Object.hasOwn(this, name));
  }

  abstract get [Symbol.toStringTag](): string;

  protected abstract typeName(): string;
}

unlistGetters(SetQueries.prototype, ['measure', 'exactMeasure', 'min', 'max'], 'contents');

function localeTextOf(
  cuts: CutList,
  locales: Intl.LocalesArgument,
  options: LocaleOptions | undefined,
): string {
  const own = [...rangesOf(cuts)];
  const days = own.flatMap((bounds) => asDays(bounds) ?? []);
  const ranges = days.length === own.length ? days : own;
  const { domain } = ranges[0] ?? cuts;
  const list = throughIntl(() => new Intl.ListFormat(localesFor(domain, locales)));
  return list.format(ranges.map(localeWriterOf(domain, locales, options)));
}

function pairsOf<T>(cuts: CutList): [T, T][] {
  const { domain, keys } = cuts;
  const valueAt = (i: number): T => {
    if (sideAt(cuts, i) === BELOW && !isInfinite(keys[i])) return domain.fromKey(keys[i]) as T;
    return refuseAsSpan(boundsAt(cuts, i - (i % 2)));
  };
  const pairs = new Array<[T, T]>(cuts.length / 2);
  for (let i = 0; i < pairs.length; i++) pairs[i] = [valueAt(2 * i), valueAt(2 * i + 1)];
  return pairs;
}

/** The store, in the default domain of a value if it has none yet. */
function storeFor(store: SetStore, value: unknown): SetStore {
  return storeIn(store, settleDomain(store.domain, value));
}
