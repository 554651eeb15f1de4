export type { SparseFor, SparseLike } from './base-sparse-range.js';
export type { SparseParseOptions } from './list/options.js';
export { parseNumberList, type NumberListOptions } from './list/read-numbers.js';
export { SparseRange, type SparseRangeJSON } from './sparse-range.js';
// A user may install this package alone, so it passes on the domains, the error and the tester.
export {
  bigints,
  days,
  defineDomain,
  equalityTester,
  instants,
  integers,
  isoTimes,
  letters,
  reals,
  SpanwiseError,
  strings,
  temporal,
  type Domain,
} from '@spanwise/range-core';
