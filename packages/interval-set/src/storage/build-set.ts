import { listOf } from '@spanwise/range-core/internal/checks';
import { isUnset, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { boundsOf } from '@spanwise/range-core/internal/ranges';
import { compareAt, pickCuts, trimCuts, type CutList } from './cut-list.js';
import { SMALL } from './number-pool.js';
import { lowerIndices, readRanges } from './read-ranges.js';
import { cutsOf } from './set-cuts.js';
import { sortByKey, sortIndices } from './sort.js';

// Room for sorting a small set. No code of a caller runs while it is in use.
const FEW_BEGINS = new Float64Array(SMALL);
const FEW_ENDS = new Float64Array(SMALL);

/** The set of the members of ranges that come in any order. */
export function buildCuts(domain: KeyedDomain, ranges: Iterable<unknown>): CutList {
  const ready = cutsOf(ranges);
  if (ready && (isUnset(domain) || domain === ready.domain)) return ready;
  const given = readRanges(domain, boundsOf(ranges) ? [ranges] : listOf(ranges));
  return given.domain.isNumeric && !given.sides ? mergeHalfOpen(given) : merge(given);
}

function merge(given: CutList): CutList {
  const kept: number[] = [];
  for (const lower of sortIndices(given, lowerIndices(given))) {
    const upper = lower + 1;
    const last = kept.length - 1;
    if (last < 0 || compareAt(given, lower, given, kept[last]) > 0) kept.push(lower, upper);
    else if (compareAt(given, upper, given, kept[last]) > 0) kept[last] = upper;
  }
  return pickCuts(given, kept);
}

/** `merge` for plain numbers. The result overwrites the keys that were read. */
function mergeHalfOpen(given: CutList): CutList {
  const keys = given.keys as Float64Array;
  const count = given.length / 2;
  const begins = count <= SMALL ? FEW_BEGINS : new Float64Array(count);
  const ends = count <= SMALL ? FEW_ENDS : new Float64Array(count);
  for (let i = 0; i < count; i++) {
    begins[i] = keys[2 * i];
    ends[i] = keys[2 * i + 1];
  }
  sortByKey(begins, ends, count, keys);
  let kept = 0;
  for (let i = 0; i < count && begins[i] < Infinity;) {
    let end = ends[i];
    keys[kept++] = begins[i++];
    for (; i < count && begins[i] <= end && begins[i] < Infinity; i++)
      if (ends[i] > end) end = ends[i];
    keys[kept++] = end;
  }
  return trimCuts(given, kept);
}
