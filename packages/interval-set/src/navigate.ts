import { expectArgument } from '@spanwise/range-core/internal/checks';
import { strideOf } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  BELOW,
  between,
  compareKeys,
  cut,
  everything,
  isEmpty,
  moveCut,
  TOP,
  type Bounds,
  type Cut,
  type Key,
} from '@spanwise/range-core/internal/model';
import { compareMeasure, fullMeasureOf } from './measure.js';
import { INSIDE, OUTSIDE } from './storage/set-cuts.js';
import { segmentsFrom, spanOf, type SetStore } from './storage/set-store.js';
import { Total } from './storage/total.js';

/** The range of a set that has a key, if there is one. */
export function rangeAt(store: SetStore, key: Key): Bounds | undefined {
  const { lower, upper, region } = store.segmentAt(cut(key, BELOW), ABOVE);
  return region === INSIDE ? between(store.domain, lower, upper) : undefined;
}

/** The first gap of at least some measure, from a key or else from the begin of the set. */
export function firstGapOf(
  store: SetStore,
  from: Key | undefined,
  atLeast: number | bigint,
): Bounds | undefined {
  const start = from === undefined ? beginOf(store) : cut(from, BELOW);
  for (const gap of segmentsFrom(store, start, ABOVE, OUTSIDE)) {
    // Any gap will do for 0, also in a domain that cannot measure.
    if (Number(atLeast) === 0 || compareMeasure(gap, atLeast) >= 0) return gap;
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
  const back = fullMeasureOf(between(domain, before.upper, cut(key, ABOVE)));
  const ahead = fullMeasureOf(between(domain, cut(key, BELOW), after.lower));
  return back <= ahead ? before : after;
}

/** The key at which an amount of a set has passed, going from a key; back if it is negative. */
export function advanceFrom(store: SetStore, from: Key, amount: number | bigint): Key | undefined {
  const { domain } = store;
  const isWhole = typeof amount === 'bigint' || Number.isInteger(amount);
  expectArgument(isWhole || !domain.isDiscrete, 'a whole amount in a discrete domain', amount);
  if (Number(amount) === 0) return from;
  const direction = amount > 0 ? ABOVE : BELOW;
  const ranges = segmentsFrom(store, cut(from, BELOW), direction, INSIDE);
  const wanted = amount > 0 ? amount : -amount;
  const last =
    typeof from === 'bigint' && domain.limits
      ? passWhole(ranges, BigInt(wanted))
      : passMeasured(ranges, Number(wanted));
  return last && keyInside(last.range, direction, last.rest);
}

/** The range in which an amount is used up, and how much of it was left on entering. */
interface LastRange {
  readonly range: Bounds;
  readonly rest: number | bigint;
}

function passWhole(ranges: Iterable<Bounds>, wanted: bigint): LastRange | undefined {
  let rest = wanted;
  for (const range of ranges) {
    const measure = fullMeasureOf(range);
    if (measure >= rest) return { range, rest };
    rest -= BigInt(measure);
  }
  return undefined;
}

// Summed as `measure` sums, so that rounding cannot make a set run out before its own measure.
function passMeasured(ranges: Iterable<Bounds>, wanted: number): LastRange | undefined {
  const passed = new Total();
  for (const range of ranges) {
    const rest = wanted - passed.value;
    if (passed.addRange(range).value >= wanted) return { range, rest };
  }
  return undefined;
}

/** The key that lies an amount inside a range, entered from below or from above. */
function keyInside(range: Bounds, direction: number, amount: number | bigint): Key | undefined {
  const { domain, lower, upper } = range;
  if (direction === BELOW) {
    const { key } = moveCut(domain, upper, -amount);
    return compareKeys(domain, key, lower.key) < 0 ? lower.key : key;
  }
  if (!domain.add && domain.isDiscrete)
    return strideOf(between(domain, lower, TOP)).at(Number(amount));
  const { key } = moveCut(domain, lower, amount);
  return !domain.isDiscrete && compareKeys(domain, key, upper.key) > 0 ? upper.key : key;
}
