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
  if (insertionSort(keys, loads, 0, length)) return;
  const room = spare ?? new Float64Array(2 * length);
  radixSort(keys, loads, room, room.subarray(length), 0, length);
}

/**
 * Sorts keys that are few or nearly in order. It gives up, and says so, once they have had to move
 * more than `FEW` places each.
 */
function insertionSort(keys: Float64Array, loads: Float64Array, from: number, to: number): boolean {
  let spareMoves = 0;
  for (let i = from + 1; i < to && spareMoves >= 0; i++) {
    const key = keys[i];
    spareMoves += FEW;
    if (keys[i - 1] <= key) continue;
    const load = loads[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      loads[j] = loads[j - 1];
    }
    keys[j] = key;
    loads[j] = load;
    spareMoves -= i - j;
  }
  return spareMoves >= 0;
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

  // The first and last buckets are for infinities.
  const last = bucketsFor(to - from);
  const scale = scaleFor(max - min);
  const origin = min * scale;
  const perUnit = (last - 2) / (max * scale - origin || 1);
  const ends = new Int32Array(last + 2);
  for (let i = from; i < to; i++) ends[bucketOf(keys[i] * scale, origin, perUnit, last) + 1]++;
  ends[0] = from;
  for (let bucket = 1; bucket <= last; bucket++) ends[bucket] += ends[bucket - 1];
  for (let i = from; i < to; i++) {
    const place = ends[bucketOf(keys[i] * scale, origin, perUnit, last)]++;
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

/** A factor for the keys that keeps their width, and its inverse, from overflowing. */
function scaleFor(width: number): number {
  if (width > 0 && width < 2 ** -900) return 2 ** 900;
  return isFinite(width) ? 1 : 0.5;
}

function bucketOf(key: number, origin: number, perUnit: number, last: number): number {
  if (key === -Infinity) return 0;
  return key === Infinity ? last : 1 + (((key - origin) * perUnit) | 0);
}
