// Day numbers and ISO 8601 text. Unstable: for the Spanwise packages only.
export {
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
export { digitsAt, formatDay, pad, readDay } from '../calendar/iso-day.js';
export { offsetText, readIsoTime, type WrittenTime } from '../calendar/iso-time.js';
