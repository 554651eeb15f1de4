import { OUTSIDE, type Region } from './set-cuts.js';

// Fresh memory costs about as much as a sweep itself. Held weakly, this keeps none for long.
let scratch: WeakRef<Float64Array> | undefined;

function scratchOf(length: number): Float64Array {
  let numbers = scratch?.deref();
  if (!numbers || numbers.length < length) {
    numbers = new Float64Array(length);
    scratch = new WeakRef(numbers);
  }
  return numbers;
}

/**
 * The fast path of the set operations, for half-open ranges of plain numbers: what is common to
 * the ranges, or the gaps, of `a` and of `b`. Given the gaps of both it gives all the rest, their
 * union. It takes a range at each step, and so half the steps of a sweep over cuts.
 */
export function intersectHalfOpen(
  a: Float64Array,
  regionOfA: Region,
  b: Float64Array,
  regionOfB: Region,
): Float64Array {
  const room = a.length + b.length + 6;
  const space = scratchOf(2 * room);
  const x = regionOfA === OUTSIDE ? gapsOf(a, space, room) : a;
  const y = regionOfB === OUTSIDE ? gapsOf(b, space, room + a.length + 2) : b;
  const end = intersectInto(x, y, space);
  if (regionOfA !== OUTSIDE || regionOfB !== OUTSIDE) return space.slice(1, end);
  space[0] = -Infinity;
  space[end] = Infinity;
  const first = space[1] === -Infinity ? 2 : 0;
  const stop = space[end - 1] === Infinity ? end - 1 : end + 1;
  return space.slice(first, stop);
}

/** The keys between two infinities, written into `space`. The first or last gap may be empty. */
function gapsOf(keys: Float64Array, space: Float64Array, at: number): Float64Array {
  const gaps = space.subarray(at, at + keys.length + 2);
  gaps[0] = -Infinity;
  gaps.set(keys, 1);
  gaps[keys.length + 1] = Infinity;
  return gaps;
}

/** Writes the common ranges from index 1, and gives the index after them. */
function intersectInto(a: Float64Array, b: Float64Array, out: Float64Array): number {
  const n = a.length;
  const m = b.length;
  let at = 1;
  // No branch depends on the keys, and `| 0` spares a check for overflow at each step.
  for (let i = 0, j = 0; i < n && j < m;) {
    const aBegin = a[i];
    const bBegin = b[j];
    const aEnd = a[i | 1];
    const bEnd = b[j | 1];
    const aEndsFirst = +(aEnd <= bEnd);
    // Each end of b lands on that of a if it is the inner one, and otherwise on a spare place.
    out[at] = aBegin;
    out[(at + +(aBegin > bBegin)) | 0] = bBegin;
    out[(at + 1) | 0] = aEnd;
    out[(at + 1 + aEndsFirst) | 0] = bEnd;
    at = (at + ((+(aBegin < bEnd) & +(bBegin < aEnd)) << 1)) | 0;
    i = (i + (aEndsFirst << 1)) | 0;
    j = (j + ((aEndsFirst ^ 1) << 1)) | 0;
  }
  return at;
}
