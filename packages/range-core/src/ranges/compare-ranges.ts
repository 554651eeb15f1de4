import { unset } from '../domains/default.js';
import { compareBounds } from '../model/relations.js';
import type { RangeFor, RangeLike } from './base-range.js';
import { align, boundsOf, readRange } from './read-range.js';

/** Orders ranges by begin, then by end, with empty ranges first. For `Array.prototype.sort`. */
export function compareRanges<T>(a: RangeLike<T>, b: RangeFor<T>): number {
  // A pair has no domain of its own, so it is read in that of the other range.
  const domain = boundsOf(a)?.domain ?? boundsOf(b)?.domain ?? unset;
  return Math.sign(compareBounds(...align(readRange(domain, a), b)));
}
