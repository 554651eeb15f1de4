// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export { lengthOfAmount } from './amount.js';
export { Clock } from './clock.js';
export { readDayHours, readWeeklyHours } from './hours.js';
export { instantLike, millisOf } from './instant.js';
export { isoText } from './iso-text.js';
export { readInstantSet, setOf } from './read-ranges.js';
export { readTime } from './read-time.js';
export { expectWalk, Timetable, type Span } from './timetable.js';
export { weekdayNamed, weekdaysNamed } from './weekdays.js';
export { clockOf, zoneIn, type ZoneClock } from './zones.js';
