// Day numbers and ISO 8601 text. Unstable: for the Spanwise packages only.
export {
  addMonths,
  civilOf,
  DAY_MS,
  dayNumber,
  daysInMonth,
  MAX_DAY,
  MAX_YEAR,
  MIN_DAY,
  modulo,
  weekdayOf,
} from '../calendar/civil.js';
export { addOnClock, Clock, clockOfZone, MAX_INSTANT, type ZoneRules } from '../calendar/clock.js';
export {
  fieldsOfDuration,
  hasCalendarPart,
  readDuration,
  scaleDuration,
} from '../calendar/duration.js';
export { digitsAt, formatDay, pad, readDay } from '../calendar/iso-day.js';
export { offsetText, readIsoTime, type WrittenTime } from '../calendar/iso-time.js';
export { zoneNamed } from '../calendar/named-zone.js';
export { floorMillis, NANOS_PER_MILLI, nanosPastMillis, toNanos } from '../calendar/nanos.js';
export { isoText } from '../calendar/write-time.js';
export { readZonedTime, zoneInText } from '../calendar/zoned-text.js';
