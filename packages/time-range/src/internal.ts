// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export type { TemporalResult, TemporalSet, TemporalValue } from './accepted.js';
export { elapsedNanosOf } from './amount.js';
export {
  commonSpans,
  earlier,
  exactSpansOf,
  inMillis,
  later,
  type ExactSpan,
} from './exact-spans.js';
export { frameOn } from './frame.js';
export { copyOfHours, readDayHours, readWeeklyHours } from './hours.js';
export { instantLike, millisOf, nanosOfInstant, readTime } from './instant.js';
export { isRangeOrSet, rangesIn, readInstantSet, sampleOf, setIn, setOf } from './read-ranges.js';
export { expectWalk, Timetable, type Span } from './timetable.js';
export { isSameData, keepHidden } from './value-objects.js';
export { weekdayNamed, weekdaysNamed } from './weekdays.js';
export { openScheduleJSON } from './weekly-schedule.js';
export { clockFor, clockOf, storedZoneOf, zoneIn, type ZoneClock, type Zoned } from './zones.js';
