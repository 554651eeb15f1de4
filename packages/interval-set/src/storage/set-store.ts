import {
  ABOVE,
  BELOW,
  between,
  BOTTOM,
  compareCuts,
  everything,
  normalize,
  nothing,
  TOP,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { countUpTo, cutAt, justBefore, type CutList } from './cut-list.js';
import { INSIDE, regionAfter, type Region } from './set-cuts.js';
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
  /** All the cuts as they are now. They never change afterwards. */
  cuts(): CutList;
  /** The total measure of the ranges, which may be too large to be exact. */
  measure(): number;
  /** The segment just `ABOVE` or just `BELOW` a normalized cut, in log n steps. */
  segmentAt(place: Cut, direction: number): Segment;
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

/** The store of a set that never changes. */
export function fixedStore(cuts: CutList): SetStore {
  const { domain, length } = cuts;
  return {
    domain,
    size: length / 2,
    cuts: () => cuts,
    measure: () => new Total().add(cuts).value,
    segmentAt(place, direction) {
      const passed = countUpTo(cuts, place.key, sideTowards(place, direction));
      const lower = passed > 0 ? cutAt(cuts, passed - 1) : undefined;
      const upper = passed < length ? cutAt(cuts, passed) : undefined;
      return segmentBetween(domain, lower, upper, regionAfter(passed));
    },
  };
}

/** The ranges of a set, or its gaps, that lie in a window, cut to fit it. */
export function* segmentsWithin(
  store: SetStore,
  { domain, lower, upper }: Bounds,
  region: Region,
): Generator<Bounds, undefined> {
  for (let place = lower; compareCuts(domain, place, upper) < 0;) {
    const segment = store.segmentAt(place, ABOVE);
    const end = compareCuts(domain, segment.upper, upper) < 0 ? segment.upper : upper;
    if (segment.region === region) yield between(domain, place, end);
    place = end;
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
