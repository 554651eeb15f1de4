// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export {
  byYear,
  dayListOf,
  daysFromJSON,
  daysToJSON,
  refuseToStoreFunction,
  yearOf,
  type DayList,
  type DaySource,
} from './days/day-list.js';
export { dayOf } from './days/day.js';
export { weekdayNamed, weekdaysNamed } from './days/weekdays.js';
export { elapsedNanosOf } from './instants/amount.js';
export { frameOn } from './instants/frame.js';
export { instantLike, millisOf, nanosOfInstant, readTime } from './instants/instant.js';
export type { TemporalResult, TemporalSet, TemporalValue } from './ranges/accepted.js';
export {
  commonSpans,
  earlier,
  exactSpansOf,
  inMillis,
  later,
  type ExactSpan,
} from './ranges/exact-spans.js';
export {
  isRangeOrSet,
  rangesIn,
  readInstantSet,
  sampleOf,
  setIn,
  setOf,
} from './ranges/read-ranges.js';
export { copyOfHours, readDayHours, readWeeklyHours } from './schedule/hours.js';
export { expectWalk, Timetable, type Span } from './schedule/timetable.js';
export { isSameData, keepHidden } from './schedule/value-objects.js';
export { openScheduleJSON } from './schedule/weekly-schedule.js';
export {
  clockFor,
  clockOf,
  storedZoneOf,
  zoneIn,
  type ZoneClock,
  type Zoned,
} from './zones/zones.js';
