export { SpanwiseError } from '@spanwise/range-core';
export type { CalendarAmount, TimeAmount } from './amount.js';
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
export type { InstantRange, InstantSet } from './read-ranges.js';
export { findSlots, slotsIn, type FindSlotsOptions, type SlotOptions } from './slots.js';
export { spansFromToggles, type Toggle, type ToggleOptions } from './toggles.js';
export { WeeklySchedule, type WeeklyScheduleOptions } from './weekly-schedule.js';
export type { Zoned, ZoneLike, ZoneOptions } from './zones.js';
