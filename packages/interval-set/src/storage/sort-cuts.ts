import { BELOW, isInfinite } from '@spanwise/range-core/internal/model';
import { compareAt, countsInBigints, pickCuts, sideAt, CutList } from './cut-list.js';
import { sortByKey } from './sort.js';

/** Some cuts of a list in ascending order, and the index that each has there. */
export interface SortedCuts {
  readonly cuts: CutList;
  readonly indices: Float64Array;
}

/** Sorts the cuts at these indices of a list, stably. `indices` may be overwritten. */
export function sortCuts(list: CutList, indices: Float64Array, spare?: Float64Array): SortedCuts {
  if (list.domain.isNumeric) return sortNumbers(list, indices, spare);
  const compare = (i: number, j: number): number => compareAt(list, i, list, j);
  if (countsInBigints(list.domain)) sortBigints(list, indices, compare);
  else indices.sort(compare);
  return { cuts: pickCuts(list, indices), indices };
}

function sortNumbers(list: CutList, given: Float64Array, spare?: Float64Array): SortedCuts {
  const { length } = given;
  const all = list.keys as Float64Array;
  // The sort is stable, so putting the lower sides first is enough to order equal keys.
  const indices = list.sides ? bySide(list, given) : given;
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = all[indices[i] | 0];
  sortByKey(keys, indices, length, spare);
  const sides = list.sides && new Uint8Array(length);
  if (sides) for (let i = 0; i < length; i++) sides[i] = sideAt(list, indices[i] | 0);
  return { cuts: new CutList(list.domain, keys, sides, length), indices };
}

function bySide(list: CutList, indices: Float64Array): Float64Array {
  const sorted = new Float64Array(indices.length);
  let count = 0;
  for (let side = BELOW; count < indices.length; side++) {
    for (let i = 0; i < indices.length; i++) {
      if (sideAt(list, indices[i] | 0) === side) sorted[count++] = indices[i];
    }
  }
  return sorted;
}

/** Sorts bigints by the doubles nearest to them, and compares only those that round alike. */
function sortBigints(
  list: CutList,
  indices: Float64Array,
  compare: (i: number, j: number) => number,
): void {
  const { length } = indices;
  const rounded = new Float64Array(length);
  // Counted from one of their own, keys keep the digits in which they differ.
  let origin: bigint | undefined;
  for (let i = 0; i < length; i++) {
    const key = list.keys[indices[i] | 0];
    if (isInfinite(key)) rounded[i] = key;
    else rounded[i] = Number((key as bigint) - (origin ??= key as bigint));
  }
  sortByKey(rounded, indices, length);
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && rounded[to] === rounded[from]) to++;
    if (to - from > 1) indices.subarray(from, to).sort(compare);
  }
}
