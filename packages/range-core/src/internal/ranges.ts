// Range objects, and the reading of a caller's ranges. Unstable: for the Spanwise packages only.
export type {
  Ends,
  InDomain,
  Infinite,
  NoneIfLiteral,
  Uninferred,
  Widened,
} from '../ranges/accepted.js';
export { BaseRange, wrapperOf } from '../ranges/base-range.js';
export { EQUALS } from '../ranges/equality.js';
export { boundsFromArguments, toRange } from '../ranges/range-class.js';
export { isRangeList } from '../ranges/range-list.js';
export {
  align,
  asDays,
  BOUNDS,
  boundsOf,
  fromEnds,
  inDomain,
  isStartEnd,
  readRange,
  wholeDaysIn,
} from '../ranges/read-range.js';
