import {
  ABOVE,
  BELOW,
  between,
  BOTTOM,
  compareCuts,
  everything,
  isEmpty,
  normalize,
  nothing,
  TOP,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import {
  countUpTo,
  cutAt,
  justBefore,
  newCutList,
  packCuts,
  putCut,
  sideAt,
  trimCuts,
  type CutList,
} from './cut-list.js';
import { cutsOf, INSIDE, regionAfter, type Region } from './set-cuts.js';
import { Total } from './total.js';

/** A whole range of a set, or a whole gap. */
export interface Segment {
  readonly lower: Cut;
  readonly upper: Cut;
  readonly region: Region;
}

/** What the queries of every kind of set are answered from. */
export interface SetStore {
  readonly domain: KeyedDomain;
  /** How many ranges there are. */
  readonly size: number;
  /** No less than `size`, and known at once. */
  readonly mostRanges: number;
  /** All the cuts as they are now. They never change afterwards. */
  cuts(): CutList;
  /** The part of the set that lies in a window, at a cost of log n plus its size. */
  clip(window: Bounds): CutList;
  /** The total measure of the ranges, which may be too large to be exact. */
  measure(): number;
  /** The segment just `ABOVE` or just `BELOW` a normalized cut, in log n steps. */
  segmentAt(place: Cut, direction: number): Segment;
}

/** The method that gives the store of a set. Registered, so that every copy of the package finds it. */
export const STORE: unique symbol = Symbol.for('spanwise.store.1');

/** The store of a set object, or `undefined` for anything else. */
export function storeOf(value: unknown): SetStore | undefined {
  const store = (value as { [STORE]?: () => SetStore } | undefined)?.[STORE]?.();
  if (store) return store;
  const cuts = cutsOf(value);
  return cuts && fixedStore(cuts);
}

/** The segment between two cuts of a set; a missing one is the edge of the domain. */
export function segmentBetween(
  domain: KeyedDomain,
  lower: Cut | undefined,
  upper: Cut | undefined,
  region: Region,
): Segment {
  return {
    lower: lower ?? normalize(domain, BOTTOM),
    upper: upper ?? normalize(domain, TOP),
    region,
  };
}

/** The side to search for, so as to land just `ABOVE` or just `BELOW` a cut. */
export function sideTowards({ side }: Cut, direction: number): number {
  return direction === ABOVE ? side : justBefore(side);
}

class FixedStore implements SetStore {
  readonly #cuts: CutList;

  constructor(cuts: CutList) {
    this.#cuts = cuts;
  }

  get domain(): KeyedDomain {
    return this.#cuts.domain;
  }

  get size(): number {
    return this.#cuts.length / 2;
  }

  get mostRanges(): number {
    return this.size;
  }

  cuts(): CutList {
    return this.#cuts;
  }

  clip(window: Bounds): CutList {
    const cuts = this.#cuts;
    if (isEmpty(window)) return packCuts(cuts.domain, []);
    const { lower, upper } = window;
    const from = countUpTo(cuts, lower.key, lower.side);
    const to = countUpTo(cuts, upper.key, justBefore(upper.side));
    // A range that an end of the window divides gives its own end up for that one.
    const first = from - regionAfter(from);
    const part = newCutList(cuts.domain, to + regionAfter(to) - first);
    for (let i = from; i < to; i++) putCut(part, i - first, cuts.keys[i], sideAt(cuts, i));
    if (regionAfter(from) === INSIDE) putCut(part, 0, lower.key, lower.side);
    if (regionAfter(to) === INSIDE) putCut(part, part.length - 1, upper.key, upper.side);
    return trimCuts(part);
  }

  measure(): number {
    return new Total().add(this.#cuts).value;
  }

  segmentAt(place: Cut, direction: number): Segment {
    const cuts = this.#cuts;
    const passed = countUpTo(cuts, place.key, sideTowards(place, direction));
    const lower = passed > 0 ? cutAt(cuts, passed - 1) : undefined;
    const upper = passed < cuts.length ? cutAt(cuts, passed) : undefined;
    return segmentBetween(cuts.domain, lower, upper, regionAfter(passed));
  }
}

/** The store of a set that never changes. */
export function fixedStore(cuts: CutList): SetStore {
  return new FixedStore(cuts);
}

/** The ranges of a set, or its gaps, going `ABOVE` or `BELOW` from a cut, which trims the first. */
export function* segmentsFrom(
  store: SetStore,
  start: Cut,
  direction: number,
  region: Region,
): Generator<Bounds, undefined> {
  const { domain, lower, upper } = everything(store.domain);
  const isUpwards = direction === ABOVE;
  const edge = isUpwards ? upper : lower;
  for (let place = start; compareCuts(domain, place, edge) !== 0;) {
    const segment = store.segmentAt(place, direction);
    const next = isUpwards ? segment.upper : segment.lower;
    if (segment.region === region) {
      yield isUpwards ? between(domain, place, next) : between(domain, next, place);
    }
    place = next;
  }
}

/** The least range that encloses a set. */
export function spanOf(store: SetStore): Bounds {
  const { domain, lower, upper } = everything(store.domain);
  const first = store.segmentAt(lower, ABOVE);
  const last = store.segmentAt(upper, BELOW);
  const begin = first.region === INSIDE ? first.lower : first.upper;
  const end = last.region === INSIDE ? last.upper : last.lower;
  return compareCuts(domain, begin, end) < 0 ? between(domain, begin, end) : nothing(domain);
}
