import { signOfAmount, type Step } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  BELOW,
  between,
  cut,
  everything,
  isEmpty,
  type Bounds,
  type Cut,
  type Key,
} from '@spanwise/range-core/internal/model';
import { INSIDE, OUTSIDE } from '../storage/set-cuts.js';
import { segmentsFrom, spanOf, type SetStore } from '../storage/set-store.js';
import { extentOf } from './advance.js';
import { compareMeasure } from './measure.js';

/** The range of a set that has a key, if there is one. */
export function rangeAt(store: SetStore, key: Key): Bounds | undefined {
  const { lower, upper, region } = store.segmentAt(cut(key, BELOW), ABOVE);
  return region === INSIDE ? between(store.domain, lower, upper) : undefined;
}

/** The first gap of at least some measure, from a key or else from the begin of the set. */
export function firstGapOf(
  store: SetStore,
  from: Key | undefined,
  atLeast: Step,
): Bounds | undefined {
  const start = from === undefined ? beginOf(store) : cut(from, BELOW);
  for (const gap of segmentsFrom(store, start, ABOVE, OUTSIDE)) {
    // Any gap will do for 0, also in a domain that cannot measure.
    if (signOfAmount(atLeast) === 0 || compareMeasure(gap, atLeast) >= 0) return gap;
  }
  return undefined;
}

function beginOf(store: SetStore): Cut {
  const span = spanOf(store);
  return isEmpty(span) ? everything(store.domain).lower : span.lower;
}

/** The range that has a key, or else the closest; the earlier of two as close. */
export function nearestTo(store: SetStore, key: Key): Bounds | undefined {
  const { domain } = store;
  const inside = rangeAt(store, key);
  if (inside) return inside;
  const [before] = segmentsFrom(store, cut(key, BELOW), BELOW, INSIDE);
  const [after] = segmentsFrom(store, cut(key, BELOW), ABOVE, INSIDE);
  if (!before || !after) return before ?? after;
  // Both stretches take the key in, so in a discrete domain each counts the steps to a member.
  const back = extentOf(between(domain, before.upper, cut(key, ABOVE)));
  const ahead = extentOf(between(domain, cut(key, BELOW), after.lower));
  return back <= ahead ? before : after;
}
