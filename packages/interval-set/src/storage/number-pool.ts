/** The longest array that is carved from a slab. */
export const SMALL = 32;
const SLAB = 256;

let slab: ArrayBuffer | undefined;
let used = SLAB;

/**
 * A new array of zeros. A buffer of its own would cost a small set more than all its other work, so
 * small arrays share slabs of 2 kB. No part of a slab is given out twice.
 */
export function newNumbers(length: number): Float64Array {
  if (length > SMALL) return new Float64Array(length);
  if (!slab || used + length > SLAB) {
    slab = new ArrayBuffer(SLAB * 8);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, (used - length) * 8, length);
}
