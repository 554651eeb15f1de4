export { SpanwiseError } from '@spanwise/range-core';
export type { EdtfJSON, EdtfLike } from './base-value.js';
export type { EdtfDate, EdtfDateTime, EdtfParts, EdtfQualifier, EdtfSeason } from './dates.js';
export { edtfFrom, type EdtfFromOptions } from './from.js';
export type { EdtfEnd, EdtfInterval } from './interval.js';
export type { EdtfLevel } from './nodes.js';
export {
  edtfFromJSON,
  parseEdtf,
  tryParseEdtf,
  type EdtfOptions,
  type EdtfValue,
} from './parse.js';
export { compareEdtf, isAfter, isBefore, isDuring, overlaps, type Verdict } from './relations.js';
export type { EdtfSet } from './set.js';
export type { EdtfPrecision } from './units.js';
