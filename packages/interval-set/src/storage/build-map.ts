import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { ChunkedCutList } from './chunked-cut-list.js';
import { compareAt, CutList, newKeys, sideAt } from './cut-list.js';
import { lowerIndices, upperIndices } from './range-list.js';
import { sortCuts } from './sort-cuts.js';
import type { Tally } from './tallies.js';

/** Whether two values count as the same. */
export type Equals<V> = (a: V, b: V) => boolean;

/** Whether a map needs no cut between two values, either of which may be a gap. */
export function isSame<V>(equals: Equals<V>, a: V | undefined, b: V | undefined): boolean {
  return a === undefined || b === undefined ? a === b : equals(a, b);
}

/** The cuts of an empty map. */
export function newMapCuts<V>(domain: KeyedDomain): ChunkedCutList<V | undefined> {
  return new ChunkedCutList(
    new CutList<V | undefined>(domain, newKeys(domain, 0), undefined, 0, []),
  );
}

/** The cuts of a map, from ranges that may overlap, in one sweep over their sorted ends. */
export function buildMapCuts<V>(
  given: CutList,
  tally: Tally<V>,
  equals: Equals<V>,
): ChunkedCutList<V | undefined> {
  const { cuts: lowers, indices: begins } = sortCuts(given, lowerIndices(given));
  // In the order of their begins, the ends of short ranges are nearly sorted already.
  const { cuts: uppers, indices: ends } = sortCuts(given, upperIndices(begins));
  const count = lowers.length;
  const map = newMapCuts<V>(given.domain);
  let current: V | undefined;
  for (let begun = 0, ended = 0; ended < count;) {
    const order = begun < count ? compareAt(lowers, begun, uppers, ended) : 1;
    const list = order < 0 ? lowers : uppers;
    const at = order < 0 ? begun : ended;
    // Ranges end first, so those that only touch are never in force together.
    if (order >= 0) {
      do tally.leave(ends[ended++] >> 1);
      while (ended < count && compareAt(uppers, ended, list, at) === 0);
    }
    if (order <= 0) {
      do tally.enter(begins[begun++] >> 1);
      while (begun < count && compareAt(lowers, begun, list, at) === 0);
    }
    const value = tally.value();
    if (isSame(equals, current, value)) continue;
    map.push(list.keys[at], sideAt(list, at), value);
    current = value;
  }
  return map;
}
