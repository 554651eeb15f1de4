import type { AsJSON, Domain, DomainOptions, RangeFor, ValueFor } from '@spanwise/range-core';
import { exact, functionOf, optionsOf, quote, refuse } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { domainFromJSON, INSPECT, openJSON } from '@spanwise/range-core/internal/formats';
import { measureOf } from '@spanwise/range-core/internal/iteration';
import { memberKeyOf, shownDomain } from '@spanwise/range-core/internal/model';
import {
  type Ends,
  EQUALS,
  type InDomain,
  type NoneIfLiteral,
  readRange,
  type Widened,
} from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { EntryIterator } from '../collections/iterators.js';
import { preview } from '../collections/preview.js';
import { attach, refuseClone, Tracked } from '../collections/tracked.js';
import type { BoundedOf } from '../set/bounded.js';
import { toIntervalSet, type IntervalSet } from '../set/interval-set-class.js';
import { buildMapCuts } from '../storage/build-map.js';
import type { CutList } from '../storage/cut-list.js';
import { MapStore } from '../storage/map-store.js';
import { CombiningTally, type Tally } from '../storage/tallies.js';
import { defined, readEntries, type EntryFor, type IntervalEntry } from './map-entries.js';
import { haveSameEntries } from './map-equality.js';
import { entriesFromJSON, mapToJSON, type IntervalMapJSON } from './map-json.js';

/** Options of an `IntervalMap`. */
export interface IntervalMapOptions<T, V> extends DomainOptions<T> {
  /** Whether neighbours with these values join. By default values compare as the keys of a `Map`. */
  readonly equals?: (a: V, b: V) => boolean;
}

/** Options of `IntervalMap.from`. */
export interface IntervalMapFromOptions<T, V> extends IntervalMapOptions<T, V> {
  /** Makes one value where entries overlap. It must be associative; it is given them in order. */
  readonly combine?: (existing: V, incoming: V) => V;
}

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** A mutable map from ranges to values. Neighbours with equal values always join. */
export class IntervalMap<T, V, Bounded extends boolean = boolean> implements Iterable<
  [RangeExtd<T, Bounded>, V]
> {
  // `attach` puts an own property in front of this.
  private get tracked(): Tracked<MapStore<V>> {
    return refuseClone();
  }

  /** An empty map. With no domain, the first finite end settles it. */
  constructor(options?: IntervalMapOptions<T, V>) {
    const { domain, equals = sameValueZero } = optionsOf(options);
    const store = MapStore.empty(chosenDomain(domain), functionOf(equals));
    attach(this, new Tracked(store), contentsOfMap);
  }

  /** A map of entries in any order, in the domain that is given. */
  static from<T, V>(
    this: void,
    entries: Iterable<EntryFor<T, V>>,
    options: IntervalMapFromOptions<T, V> & InDomain<T>,
  ): IntervalMap<T, V>;
  /** A map of entries whose ranges are half-open pairs of literals. */
  static from<T, V>(
    this: void,
    entries: Iterable<readonly [Ends<T>, V]>,
    options?: IntervalMapFromOptions<Widened<T>, V>,
    ...none: NoneIfLiteral<T>
  ): IntervalMap<Widened<T>, V>;
  /**
   * A map of entries in any order. Where they overlap, later ones win unless `combine` is given.
   *
   * @example
   * IntervalMap.from([[[0, 4], 1], [[2, 6], 2]], { combine: (a, b) => a + b }).get(3); // 3
   * @throws `INVALID_VALUE` for the value `undefined` or an end that is not of the domain; `REVERSED_RANGE`.
   */
  static from<T, V>(
    this: void,
    entries: Iterable<IntervalEntry<T, V>>,
    options?: IntervalMapFromOptions<T, V>,
  ): IntervalMap<T, V>;
  static from<T, V>(
    this: void,
    entries: Iterable<IntervalEntry<T, V>>,
    options?: IntervalMapFromOptions<T, V>,
  ): IntervalMap<T, V> {
    const { domain, equals = sameValueZero } = optionsOf(options);
    const { combine = (_: V, incoming: V): V => incoming } = optionsOf(options);
    functionOf(equals);
    functionOf(combine);
    const values: V[] = [];
    const given = readEntries(chosenDomain(domain), entries, (value) => values.push(value));
    const tally = new CombiningTally(values, (a, b) => defined(combine(a, b)));
    return sweepIntoMap(given, tally, equals);
  }

  /** Reads what `toJSON` gave. `equals`, and a domain that is not built in, must be passed again. */
  static fromJSON<T = unknown, V = unknown>(
    this: void,
    json: unknown,
    options?: IntervalMapOptions<T, V>,
  ): IntervalMap<T, V> {
    const { domain: name, entries } = openJSON(json, 'IntervalMap');
    const domain = domainFromJSON(name, options);
    const read = entriesFromJSON<T, V>(domain, entries);
    const combine = (): never => refuse('INVALID_JSON', 'entries that do not overlap', entries);
    return IntervalMap.from<T, V>(read, { ...options, domain, combine });
  }

  /** The domain of the points. Its name is `any` until a finite end settles it. */
  get domain(): Domain<T> {
    return shownDomain(this.tracked.read().domain);
  }

  /** How many entries there are. */
  get size(): number {
    return this.tracked.read().size;
  }

  /** Whether no point has a value. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** The value at a point, if there is one. */
  get(point: ValueFor<T>): V | undefined {
    const store = this.tracked.read();
    const key = memberKeyOf(store.domain, point);
    return key === undefined ? key : store.valueAt(key);
  }

  /** Whether a point has a value. */
  has(point: ValueFor<T>): boolean {
    return this.get(point) !== undefined;
  }

  /** The whole range of the entry that has the point, if there is one. */
  rangeContaining(point: ValueFor<T>): RangeExtd<T, Bounded> | undefined {
    const store = this.tracked.read();
    const key = memberKeyOf(store.domain, point);
    const bounds = key === undefined ? key : store.rangeAt(key);
    return bounds && toRangeExtd(bounds);
  }

  /** Gives every point of a range the value. */
  set(range: RangeFor<T>, value: V): this {
    defined(value);
    return this.update(range, () => value);
  }

  /** Gives a range the value where it has none, and `combine(existing, value)` where it has one. */
  merge(range: RangeFor<T>, value: V, combine: (existing: V, incoming: V) => V): this {
    defined(value);
    functionOf(combine);
    return this.update(range, (existing) =>
      existing === undefined ? value : defined(combine(existing, value)),
    );
  }

  /** Removes the values of a range. */
  delete(range: RangeFor<T>): this {
    return this.update(range, () => undefined);
  }

  /** Removes every entry. */
  clear(): this {
    const { domain, equals } = this.tracked.peek();
    this.tracked.commit(MapStore.empty(domain, equals));
    return this;
  }

  /** A new map of the entries in a window, cut to fit it. */
  within<Window extends RangeFor<T>>(
    window: Window,
  ): IntervalMap<T, V, Bounded & BoundedOf<Window>> {
    const store = this.tracked.read();
    const bounds = readRange(store.domain, window);
    return toIntervalMap(store.settled(bounds.domain).within(bounds));
  }

  /** The points that hold a value. */
  pointsOf(value: V): IntervalSet<T, Bounded> {
    defined(value);
    const { equals } = this.tracked.read();
    return this.pointsWhere((held) => equals(held, value));
  }

  /** The points whose value passes a test. Those that hold none are left out. */
  pointsWhere(test: (value: V) => boolean): IntervalSet<T, Bounded> {
    return toIntervalSet(this.tracked.read().cutsWhere(functionOf(test)));
  }

  /** The points that hold any value. */
  toIntervalSet(): IntervalSet<T, Bounded> {
    return this.pointsWhere(() => true);
  }

  /** The total measure of each value, in the order in which the values first appear. */
  measureByValue(): Map<V, number> {
    const { domain, equals } = this.tracked.read();
    const totals = new Map<V, number>();
    for (const [bounds, held] of this.tracked.read().entries()) {
      const value = equals === sameValueZero ? held : firstEqual(totals.keys(), held, equals);
      const total = (totals.get(value) ?? 0) + measureOf(bounds);
      totals.set(value, domain.isReal ? total : exact(total));
    }
    return totals;
  }

  /** Yields `[range, value]` in ascending order, as they were when the iteration began. */
  [Symbol.iterator](): Iterator<[RangeExtd<T, Bounded>, V]> {
    return new EntryIterator<T, V>(this.tracked.read().cuts());
  }

  /** The entries as text: `{[0, 2) => "a"}`. */
  toString(): string {
    return `{${Array.from(this, showEntry).join(', ')}}`;
  }

  /** The map as data that `fromJSON` reads. Values must be plain data, bigints or `Date`s. */
  toJSON(): AsJSON<IntervalMapJSON> {
    return mapToJSON(this.tracked.read()) as AsJSON<IntervalMapJSON>;
  }

  [EQUALS](other: object): boolean | undefined {
    const store = this.tracked.read();
    const { contents } = other as { contents?: CutList<V | undefined> };
    return contents?.values !== undefined && haveSameEntries(store.cuts(), contents, store.equals);
  }

  [INSPECT](): string {
    return `IntervalMap<${this.domain.name}> ${preview(this, this.size, showEntry)}`;
  }

  private update(range: unknown, change: (existing: V | undefined) => V | undefined): this {
    const current = this.tracked.peek();
    const bounds = readRange(current.domain, range);
    const store = current.settled(bounds.domain);
    store.update(bounds, change);
    this.tracked.commit(store);
    return this;
  }
}

function contentsOfMap<T, V>(this: IntervalMap<T, V>): CutList {
  return this['tracked'].read().cuts();
}

/** The map of what a tally makes of the ranges that have each point. */
export function sweepIntoMap<T, V>(
  given: CutList,
  tally: Tally<V>,
  equals: (a: V, b: V) => boolean = sameValueZero,
): IntervalMap<T, V> {
  return toIntervalMap(new MapStore(buildMapCuts(given, tally, equals), equals));
}

function toIntervalMap<T, V>(store: MapStore<V>): IntervalMap<T, V> {
  const map = Object.create(IntervalMap.prototype) as IntervalMap<T, V>;
  return attach(map, new Tracked(store), contentsOfMap);
}

/** The first of `seen` that equals the value, or else the value itself. */
function firstEqual<V>(seen: Iterable<V>, value: V, equals: (a: V, b: V) => boolean): V {
  for (const each of seen) if (equals(each, value)) return each;
  return value;
}

function showEntry<T>([range, value]: [RangeExtd<T>, unknown]): string {
  return `${range.toString()} => ${quote(value)}`;
}
