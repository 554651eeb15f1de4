import { inFineEnoughDomain } from '@spanwise/range-core/internal/domains';
import {
  ABOVE,
  compareCuts,
  isEmpty,
  isUnset,
  type Bounds,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { isRangeList, readRange } from '@spanwise/range-core/internal/ranges';
import { trimCuts, type CutList } from './cut-list.js';
import { cutsIn, readSearchRange } from './mixing.js';
import { RangeList } from './range-list.js';
import { boundsAt, INSIDE, OUTSIDE, rangesOf, type Region } from './set-cuts.js';
import { fixedStore, storeOf, type SetStore } from './set-store.js';
import {
  complementOf,
  DIFFERENCE,
  INTERSECTION,
  readOperand,
  REVERSE_DIFFERENCE,
  sweep,
  sweepFinds,
} from './sweep.js';

// Sets of like size are swept. The ranges of a much smaller one are looked up in the larger, so
// that the cost follows the smaller set and the answer.

/** About how many steps of a sweep cost as much as one look-up. */
const STEPS_PER_LOOK_UP = 32;

function isMuchLarger(large: SetStore, small: SetStore): boolean {
  return large.mostRanges > STEPS_PER_LOOK_UP * small.mostRanges;
}

/** A store in `domain`, which it must mix with. Either domain may be unset. */
export function storeIn(store: SetStore, domain: KeyedDomain): SetStore {
  if (store.domain.id === domain.id || isUnset(domain)) return store;
  return fixedStore(cutsIn(store.cuts(), domain));
}

/** Asks a store, or a copy that can hold them if a caller's instants are finer than its own. */
export function withEnoughPrecision<R>(store: SetStore, question: (store: SetStore) => R): R {
  return inFineEnoughDomain(store.domain, (domain) => question(storeIn(store, domain)));
}

function isOneRange({ domain }: SetStore, other: unknown): boolean {
  return !isRangeList(domain, other) && !storeOf(other);
}

/** A store and a caller's set or range, both in one domain. */
function align(own: SetStore, other: unknown): [SetStore, SetStore] {
  const given = storeOf(other) ?? fixedStore(readOperand(own.domain, other));
  const theirs = storeIn(given, own.domain);
  return [storeIn(own, theirs.domain), theirs];
}

/** The cuts of a store, perhaps without those that lie outside `other`. */
function cutsNear(store: SetStore, other: SetStore): CutList {
  if (!isMuchLarger(store, other)) return store.cuts();
  const parts = new RangeList(store.domain);
  for (const window of rangesOf(other.cuts())) parts.addSet(store.clip(window));
  return trimCuts(parts);
}

/** The members of both a store and a caller's set or range. */
export function intersectionWith(store: SetStore, other: unknown): CutList {
  if (isOneRange(store, other)) {
    const window = readRange(store.domain, other);
    return storeIn(store, window.domain).clip(window);
  }
  const [own, theirs] = align(store, other);
  return sweep(cutsNear(own, theirs), cutsNear(theirs, own), INTERSECTION);
}

/** The members of a store that a caller's set or range lacks. */
export function differenceWith(store: SetStore, other: unknown): CutList {
  const [own, theirs] = align(store, other);
  return sweep(own.cuts(), cutsNear(theirs, own), DIFFERENCE);
}

/** The members of a caller's set or range that a store lacks. */
export function gapsWithin(store: SetStore, other: unknown): CutList {
  const [own, theirs] = align(store, other);
  return sweep(cutsNear(own, theirs), theirs.cuts(), REVERSE_DIFFERENCE);
}

/** Whether a member of a caller's set or range lies in a region of a store. */
export function hasPartIn(store: SetStore, region: Region, other: unknown): boolean {
  if (isOneRange(store, other)) {
    const window = readSearchRange(store.domain, other);
    return !isEmpty(window) && rangeReaches(window, storeIn(store, window.domain), region);
  }
  const [own, theirs] = align(store, other);
  return setReaches(theirs, own, region);
}

/** Whether every member of a store is one of a caller's set or range. */
export function liesWithin(store: SetStore, other: unknown): boolean {
  const [own, theirs] = align(store, other);
  return !setReaches(own, theirs, OUTSIDE);
}

function setReaches(set: SetStore, target: SetStore, region: Region): boolean {
  if (isMuchLarger(target, set)) return someRangeReaches(set.cuts(), target, region);
  if (isMuchLarger(set, target)) {
    const ranges = region === INSIDE ? target.cuts() : complementOf(target.cuts());
    return someRangeReaches(ranges, set, INSIDE);
  }
  return sweepFinds(set.cuts(), target.cuts(), region === INSIDE ? INTERSECTION : DIFFERENCE);
}

function someRangeReaches(cuts: CutList, target: SetStore, region: Region): boolean {
  for (let i = 0; i < cuts.length; i += 2) {
    if (rangeReaches(boundsAt(cuts, i), target, region)) return true;
  }
  return false;
}

/** A range that is not empty reaches a region if it begins there, or outlasts its first segment. */
function rangeReaches({ domain, lower, upper }: Bounds, target: SetStore, region: Region): boolean {
  const first = target.segmentAt(lower, ABOVE);
  return first.region === region || compareCuts(domain, first.upper, upper) < 0;
}
