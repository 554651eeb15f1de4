import { isUnset, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import type { CutList } from './cut-list.js';
import { cutsOf, cutsOfRanges, INSIDE, settleCuts, type Region } from './set-cuts.js';
import { fixedStore, segmentsWithin, type SetStore } from './set-store.js';
import { combine, INTERSECTION, REVERSE_DIFFERENCE } from './sweep.js';

// Against another set these sweep. One range is looked up instead, so that the cost follows the
// answer and not the size of the set.

/** A store whose domain may be unset, in `domain`. */
export function storeIn(store: SetStore, domain: KeyedDomain): SetStore {
  return isUnset(store.domain) ? fixedStore(settleCuts(store.cuts(), domain)) : store;
}

/** The part of a caller's set or range that lies in a region of the store. */
export function partIn(store: SetStore, region: Region, other: unknown): CutList {
  if (cutsOf(other)) {
    return combine(store.cuts(), other, region === INSIDE ? INTERSECTION : REVERSE_DIFFERENCE);
  }
  const window = readRange(store.domain, other);
  return cutsOfRanges(window.domain, segmentsWithin(storeIn(store, window.domain), window, region));
}

/** Whether `partIn` would find anything. */
export function hasPartIn(store: SetStore, region: Region, other: unknown): boolean {
  if (cutsOf(other)) return partIn(store, region, other).length > 0;
  const window = readRange(store.domain, other);
  return !segmentsWithin(storeIn(store, window.domain), window, region).next().done;
}
