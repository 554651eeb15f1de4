// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export { elapsedNanosOf } from './instants/amount.js';
export { zonedDomainOn } from './instants/zoned-domain.js';
export { instantLike, millisOf, nanosOfInstant, readTime } from './instants/instant.js';
export { earlier, exactSpansOf, inMillis, later, type ExactSpan } from './ranges/exact-spans.js';
export { joined } from './ranges/joined.js';
export {
  isRangeOrSet,
  rangesIn,
  sampleOf,
  setIn,
  setOf,
  unsortedRangesIn,
  zoneSampleOf,
} from './ranges/read-ranges.js';
export { BaseSchedule } from './schedule/base-schedule.js';
export { partOf, rangesToWalk } from './schedule/open-parts.js';
export { timetableOfRule } from './schedule/rule-timetable.js';
export { scheduleFromJSON, type ScheduleJSON } from './schedule/stored-schedule.js';
export {
  expectWalk,
  isOpenAt,
  windowsOfDay,
  type Span,
  type Timetable,
} from './schedule/timetable.js';
export { isSameData, keepHidden } from './schedule/value-objects.js';
export {
  clockFor,
  clockOf,
  storedZoneOf,
  ZONE_OPTIONS,
  zoneIn,
  type ZoneClock,
  type Zoned,
} from './zones/zones.js';
