export { SparseRange, type SparseLike, type SparseRangeJSON } from './sparse-range.js';
// A user may install this package alone, so it passes on the domains and the error.
export {
  bigints,
  days,
  defineDomain,
  instants,
  integers,
  letters,
  reals,
  SpanwiseError,
  strings,
  type Domain,
} from '@spanwise/range-core';
