export { IntervalSet } from '@spanwise/interval-set';
export {
  equalityTester,
  SpanwiseError,
  type AsJSON,
  type IsoTime,
  type RangeFor,
  type SpanwiseErrorCode,
} from '@spanwise/range-core';
export type {
  InstantObject,
  PlainDateLike,
  PlainDateTimeLike,
} from '@spanwise/range-core/internal/time-values';
export { RangeExtd } from '@spanwise/range-extd';
export { edtfBounds, type EdtfBounds } from './bounds.js';
export type { EdtfJSON, EdtfLike } from './values/base-value.js';
export type {
  EdtfDate,
  EdtfDateTime,
  EdtfParts,
  EdtfQualifier,
  EdtfSeason,
} from './values/dates.js';
export { edtfFrom, type EdtfFromOptions, type PlainYearMonthLike } from './from.js';
export type { EdtfEnd, EdtfInterval } from './values/interval.js';
export type { EdtfLevel } from './nodes.js';
export { edtfFromJSON, parseEdtf, tryParseEdtf, type EdtfValue } from './parse.js';
export type { EdtfOptions } from './options.js';
export { compareEdtf, isAfter, isBefore, isDuring, overlaps, type Verdict } from './relations.js';
export type { EdtfSet } from './values/set.js';
export type { EdtfPrecision } from './periods.js';
