import { BELOW } from '@spanwise/range-core/internal/model';
import { compareAt, pickCuts, sideAt, type CutList } from './cut-list.js';

const FEW = 24;
// Dealing a long stretch writes far apart in memory, which goes best with fewer buckets.
const bucketsFor = (count: number): number => (count > 20_000 ? 512 : Math.min(count, 2048));

/**
 * Sorts the first `length` keys in place, stably, and moves each load with its key. It overwrites
 * `spare`, which is twice as long: callers lend what they have anyway, as fresh memory is slow.
 */
export function sortByKey(
  keys: Float64Array,
  loads: Float64Array,
  length: number,
  spare?: Float64Array,
): void {
  if (length <= FEW) return insertionSort(keys, loads, 0, length);
  const room = spare ?? new Float64Array(2 * length);
  radixSort(keys, loads, room, room.subarray(length), 0, length);
}

/** Some cuts of a list in ascending order, and the index that each has there. */
export interface SortedCuts extends CutList {
  readonly indices: Float64Array;
}

/** Sorts the cuts at these indices of a list, stably. `indices` may be overwritten. */
export function sortCuts(list: CutList, indices: Float64Array, spare?: Float64Array): SortedCuts {
  const { domain } = list;
  const { length } = indices;
  if (!domain.isNumeric) {
    indices.sort((i, j) => compareAt(list, i, list, j));
    const { keys, sides } = pickCuts(list, indices);
    return { domain, keys, sides, length, indices };
  }
  // The sort is stable, so putting the lower sides first is enough to order equal keys.
  const order = list.sides ? bySide(list, indices) : indices;
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = list.keys[order[i] | 0] as number;
  sortByKey(keys, order, length, spare);
  const sides = list.sides && new Uint8Array(length);
  if (sides) for (let i = 0; i < length; i++) sides[i] = sideAt(list, order[i] | 0);
  return { domain, keys, sides, length, indices: order };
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

function insertionSort(keys: Float64Array, loads: Float64Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const load = loads[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      loads[j] = loads[j - 1];
    }
    keys[j] = key;
    loads[j] = load;
  }
}

/** Deals keys into buckets of equal width between their least and greatest, then sorts each. */
function radixSort(
  keys: Float64Array,
  loads: Float64Array,
  spareKeys: Float64Array,
  spareLoads: Float64Array,
  from: number,
  to: number,
): void {
  let min = Infinity;
  let max = -Infinity;
  let isSorted = true;
  for (let i = from; i < to; i++) {
    const key = keys[i];
    if (key < min && key > -Infinity) min = key;
    if (key > max && key < Infinity) max = key;
    if (i > from && key < keys[i - 1]) isSorted = false;
  }
  if (isSorted) return;

  // The first and last buckets are for infinities. Halving keeps a huge width from overflowing.
  const last = bucketsFor(to - from);
  const scale = isFinite(max - min) ? 1 : 0.5;
  const width = max * scale - min * scale || 1;
  const ends = new Int32Array(last + 2);
  for (let i = from; i < to; i++) ends[bucketOf(keys[i], min, scale, width, last) + 1]++;
  ends[0] = from;
  for (let bucket = 1; bucket <= last; bucket++) ends[bucket] += ends[bucket - 1];
  for (let i = from; i < to; i++) {
    const place = ends[bucketOf(keys[i], min, scale, width, last)]++;
    spareKeys[place] = keys[i];
    spareLoads[place] = loads[i];
  }
  keys.set(spareKeys.subarray(from, to), from);
  loads.set(spareLoads.subarray(from, to), from);

  for (let bucket = 0, start = from; bucket <= last; start = ends[bucket++]) {
    if (ends[bucket] - start > FEW)
      radixSort(keys, loads, spareKeys, spareLoads, start, ends[bucket]);
  }
  // Only small buckets are left unsorted, and no key moves out of its own.
  insertionSort(keys, loads, from, to);
}

function bucketOf(key: number, min: number, scale: number, width: number, last: number): number {
  if (!isFinite(key)) return key < 0 ? 0 : last;
  return 1 + ((((key * scale - min * scale) / width) * (last - 2)) | 0);
}
