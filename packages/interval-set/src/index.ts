export type { SetFor, SetLike } from './base-set.js';
export { depthOf, isSpannedBy, overlapsAmong, type OverlapOptions } from './coverage.js';
export { flatten, type FlattenOptions } from './flatten.js';
export { IntervalIndex } from './interval-index.js';
export {
  IntervalMap,
  type IntervalMapFromOptions,
  type IntervalMapOptions,
} from './interval-map.js';
export { IntervalSet } from './interval-set.js';
export type { IntervalEntry } from './map-entries.js';
export type { IntervalMapJSON } from './map-json.js';
export { MutableIntervalIndex } from './mutable-interval-index.js';
export { MutableIntervalSet } from './mutable-interval-set.js';
export { overlappingPairs } from './overlapping-pairs.js';
export type { GapOptions, IntervalSetJSON } from './set-queries.js';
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
