export {
  IntervalSet,
  type GapOptions,
  type IntervalSetJSON,
  type SetLike,
} from '@spanwise/interval-set';
export { RangeExtd } from '@spanwise/range-extd';
export type { SparseFor, SparseLike } from './base-sparse-range.js';
export type { SparseParseOptions } from './list/options.js';
export { parseNumberList, type NumberListOptions } from './list/read-numbers.js';
export {
  SparseRange,
  type SparseItem,
  type SparseItemFor,
  type SparseRangeJSON,
} from './sparse-range.js';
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
  type Amount,
  type AsJSON,
  type Domain,
  type DomainOptions,
  type LocaleOptions,
  type RangeFor,
  type RangeLike,
  type Relation,
  type SpanwiseErrorCode,
  type ValueFor,
} from '@spanwise/range-core';
