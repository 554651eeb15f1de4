import { listOf } from '@spanwise/range-core/internal/checks';
import { isUnset, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { boundsOf } from '@spanwise/range-core/internal/ranges';
import { compareAt, pick } from './column.js';
import { cutsOf, trimCuts, type Cuts } from './cuts.js';
import { SMALL } from './numbers.js';
import { lowerIndices, readEnds, type Ends } from './read-ends.js';
import { sortByKey, sortIndices } from './sort.js';

// Room for sorting a small set. No code of a caller runs while it is in use.
const FEW_BEGINS = new Float64Array(SMALL);
const FEW_ENDS = new Float64Array(SMALL);

/** The set of the members of ranges that come in any order. */
export function buildCuts(domain: KeyedDomain, ranges: Iterable<unknown>): Cuts {
  const ready = cutsOf(ranges);
  if (ready && (isUnset(domain) || domain === ready.domain)) return ready;
  const ends = readEnds(domain, boundsOf(ranges) ? [ranges] : listOf(ranges));
  return ends.domain.isNumeric && !ends.sides ? mergeHalfOpen(ends) : merge(ends);
}

function merge(ends: Ends): Cuts {
  const { domain } = ends;
  const kept: number[] = [];
  for (const lower of sortIndices(domain, ends, lowerIndices(ends))) {
    const last = kept.length - 1;
    if (last < 0 || compareAt(domain, ends, lower, ends, kept[last]) > 0)
      kept.push(lower, lower + 1);
    else if (compareAt(domain, ends, lower + 1, ends, kept[last]) > 0) kept[last] = lower + 1;
  }
  return trimCuts(domain, pick(domain, ends, kept));
}

/** `merge` for plain numbers. The result overwrites the keys that were read. */
function mergeHalfOpen(read: Ends): Cuts {
  const keys = read.keys as Float64Array;
  const count = read.length / 2;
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
  return trimCuts(read.domain, read, kept);
}
