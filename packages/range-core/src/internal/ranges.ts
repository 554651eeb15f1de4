// Range objects, and the reading of a caller's ranges. Unstable: for the Spanwise packages only.
export { BaseRange, wrap, type Infinite } from '../ranges/base-range.js';
export { boundsFromArguments, toRange } from '../ranges/range-class.js';
export { align, BOUNDS, boundsOf, fromEnds, inDomain, readRange } from '../ranges/read-range.js';
