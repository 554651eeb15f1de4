import { refuse } from '@spanwise/range-core/internal/checks';
import {
  BELOW,
  between,
  everything,
  isEmpty,
  isUnset,
  type Bounds,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { isSame, type Equals } from './build-map.js';
import { ChunkedCutList } from './chunked-cut-list.js';
import { cutAt, justBefore, packCuts, type CutList } from './cut-list.js';
import { boundsAt, INSIDE, OUTSIDE, regionAfter } from './set-cuts.js';

/** The entries of a map, as cuts that each hold a value up to the next; `undefined` is a gap. */
export class MapStore<V> {
  readonly domain: KeyedDomain;
  readonly equals: Equals<V>;
  /** How many cuts hold a value. */
  size = 0;
  readonly #list: ChunkedCutList<V | undefined>;
  #edits = 0;

  constructor(cuts: CutList<V | undefined>, equals: Equals<V>) {
    this.domain = cuts.domain;
    this.equals = equals;
    this.#list = new ChunkedCutList(cuts);
    for (const value of cuts.values ?? []) if (value !== undefined) this.size++;
  }

  static empty<V>(domain: KeyedDomain, equals: Equals<V>): MapStore<V> {
    return new MapStore({ ...packCuts(domain, []), values: [] }, equals);
  }

  /** This store, or a copy in `domain` if its own is unset. */
  settled(domain: KeyedDomain): MapStore<V> {
    if (!isUnset(this.domain) || isUnset(domain)) return this;
    const store = MapStore.empty(domain, this.equals);
    // With no finite end so far, one value holds everywhere or none does.
    store.update(everything(domain), () => this.valueAt(0));
    return store;
  }

  valueAt(key: Key): V | undefined {
    return this.#list.valueBefore(this.#list.seek(key, BELOW));
  }

  rangeAt(key: Key): Bounds | undefined {
    const list = this.#list;
    const at = list.seek(key, BELOW);
    if (list.valueBefore(at) === undefined) return undefined;
    return between(this.domain, list.cutBefore(at) as Cut, list.cutAfter(at) as Cut);
  }

  /** Replaces each value in a range, and each gap, by what `change` makes of it. */
  update(bounds: Bounds, change: (existing: V | undefined) => V | undefined): void {
    if (isEmpty(bounds)) return;
    const { lower, upper } = bounds;
    const list = this.#list;
    const edits = this.#edits;
    const from = list.seek(lower.key, justBefore(lower.side));
    const to = list.seekOn(from, upper.key, upper.side);
    const cuts: Cut[] = [];
    const values: (V | undefined)[] = [];
    let previous = list.valueBefore(from);
    let size = this.size;
    const keep = (place: Cut, value: V | undefined): void => {
      if (isSame(this.equals, previous, value)) return;
      cuts.push(place);
      values.push(value);
      previous = value;
      if (value !== undefined) size++;
    };
    list.forEach(from, to, (_, value) => {
      if (value !== undefined) size--;
    });
    const after = list.valueBefore(to);
    for (const [place, value] of this.#valuesIn(bounds, from)) keep(place, change(value));
    keep(upper, after);

    // The callbacks have all run by now, so one that throws has changed nothing.
    if (edits !== this.#edits)
      refuse('UNSUPPORTED', 'a callback that leaves the map alone', change);
    list.replace(from, to, cuts, values);
    this.size = size;
    this.#edits++;
  }

  /** A new store of what lies in a window. */
  within(window: Bounds): MapStore<V> {
    if (isEmpty(window)) return MapStore.empty(this.domain, this.equals);
    const held = this.#valuesIn(window);
    if (held[held.length - 1][1] !== undefined) held.push([window.upper, undefined]);
    if (held[0][1] === undefined) held.shift();
    const cuts = held.map(([place]) => place);
    const values = held.map(([, value]) => value);
    return new MapStore({ ...packCuts(this.domain, cuts), values }, this.equals);
  }

  /** The entries as they are now, in ascending order. */
  entries(): Generator<[Bounds, V]> {
    return entriesOf(this.#list.flatten());
  }

  /** The set of the points whose value passes a test. */
  cutsWhere(passes: (value: V) => boolean): CutList {
    const all = this.#list.flatten();
    const cuts: Cut[] = [];
    all.values?.forEach((value, i) => {
      const region = value !== undefined && passes(value) ? INSIDE : OUTSIDE;
      if (region !== regionAfter(cuts.length)) cuts.push(cutAt(all, i));
    });
    return packCuts(this.domain, cuts);
  }

  /** The lower cut of a range that is not empty and every cut inside it, with their values. */
  #valuesIn({ lower, upper }: Bounds, near = 0): [Cut, V | undefined][] {
    const list = this.#list;
    const from = list.seekOn(near, lower.key, lower.side);
    const held: [Cut, V | undefined][] = [[lower, list.valueBefore(from)]];
    list.forEach(from, list.seekOn(from, upper.key, justBefore(upper.side)), (place, value) =>
      held.push([place, value]),
    );
    return held;
  }
}

function* entriesOf<V>(cuts: CutList<V | undefined>): Generator<[Bounds, V]> {
  for (let i = 0; i < cuts.length; i++) {
    const value = cuts.values?.[i];
    if (value !== undefined) yield [boundsAt(cuts, i), value];
  }
}
