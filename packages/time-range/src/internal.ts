// Shared between the Spanwise packages. Unstable: anything here may change in any release.
import { isoText as writeIsoText } from '@spanwise/range-core/internal/calendar';

/** `isoText` of range-core. The third argument says nothing; leave it out. */
export const isoText: (millis: number, offset: number, isShort?: true) => string = writeIsoText;
export { Clock } from '@spanwise/range-core/internal/calendar';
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
