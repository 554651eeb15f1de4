import { floorMillis, nanosPastMillis } from '@spanwise/range-core/internal/calendar';
import { convertKey, inFineEnoughDomain } from '@spanwise/range-core/internal/domains';
import {
  ABOVE,
  BELOW,
  between,
  cut,
  everything,
  expectSameDomain,
  isEmpty,
  isInfinite,
  isUnset,
  nothing,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { newKeys, packCuts, CutList } from './cut-list.js';
import { cutsOfBounds } from './set-cuts.js';

/**
 * A set in `domain`, which it must mix with; if that is unset, as it is. Refused if it has instants
 * that are too fine.
 */
export function cutsIn(cuts: CutList, domain: KeyedDomain): CutList {
  const { domain: own, sides, length } = cuts;
  if (own === domain || isUnset(domain)) return cuts;
  // With no finite end, a set has all values or none.
  if (isUnset(own)) return length > 0 ? cutsOfBounds(everything(domain)) : packCuts(domain, []);
  expectSameDomain(domain, own);
  if (own.id === domain.id) return new CutList(domain, cuts.keys, sides, length);
  const keys = newKeys(domain, length);
  for (let i = 0; i < length; i++) keys[i] = convertKey(own, domain, cuts.keys[i]);
  return new CutList(domain, keys, sides, length);
}

/**
 * A caller's range for a search in `domain`. An end between two milliseconds moves out to the next
 * but leaves it out, so that the range meets just the same ranges of whole milliseconds.
 */
export function readSearchRange(domain: KeyedDomain, range: unknown): Bounds {
  const bounds = inFineEnoughDomain(domain, (fine) => readRange(fine, range));
  if (bounds.domain === domain || isUnset(domain)) return bounds;
  if (isEmpty(bounds)) return nothing(domain);
  return between(domain, inMillis(bounds.lower, BELOW), inMillis(bounds.upper, ABOVE));
}

function inMillis(place: Cut, direction: number): Cut {
  if (isInfinite(place.key)) return place;
  const millis = floorMillis(place.key as bigint);
  if (nanosPastMillis(place.key as bigint) === 0) return cut(millis, place.side);
  return direction === BELOW ? cut(millis, ABOVE) : cut(millis + 1, BELOW);
}
