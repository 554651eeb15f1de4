export { equalityTester, SpanwiseError } from '@spanwise/range-core';
export type { InstantRange, InstantSet } from './accepted.js';
export type { TimeAmount } from './amount.js';
export type { BucketOptions, BucketSize } from './bucket-options.js';
export {
  bucketOf,
  groupByTime,
  measureByBucket,
  splitByBucket,
  type MeasureOptions,
} from './buckets.js';
export { dateTimes } from './date-times.js';
export type { DayHours, WeeklyHours } from './hours.js';
export type { Instant } from './instant.js';
export { fromInterval, toInterval } from './intervals.js';
export { monthContaining, monthsBetween, type MonthsOptions } from './months.js';
export { findSlots, slotsIn, type FindSlotsOptions, type SlotOptions } from './slots.js';
export { spansFromToggles, type Toggle, type ToggleOptions } from './toggles.js';
export {
  WeeklySchedule,
  type WeeklyScheduleJSON,
  type WeeklyScheduleOptions,
} from './weekly-schedule.js';
export type { ZoneLike, ZoneOptions } from './zones.js';
