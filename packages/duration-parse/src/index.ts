export {
  equalityTester,
  SpanwiseError,
  type MomentDurationLike,
  type SpanwiseErrorCode,
} from '@spanwise/range-core';
export { RangeExtd } from '@spanwise/range-extd';
export type { Rounding } from './balance.js';
export type { DurationRange } from './duration-range.js';
export { formatDuration, type FormatOptions } from './write/format.js';
export type { AnyFields, DurationLike } from './duration-like.js';
export type { CalendarOptions } from './lengths.js';
export { unitsForLocale } from './locale-units.js';
export type { DurationOptions } from './options.js';
export { parseDurationRange, tryParseDurationRange } from './parse-range.js';
export { parseDuration, parseMillis, tryParseDuration, tryParseMillis } from './parse.js';
export { sumDurations } from './sum.js';
export { toTemporalFields, type TemporalFields } from './temporal-fields.js';
export type { DurationFields, DurationUnit, UnitTable } from './units.js';
