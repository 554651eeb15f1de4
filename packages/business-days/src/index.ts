export { equalityTester, SpanwiseError } from '@spanwise/range-core';
export type { BusinessCalendarJSON, Day, Holidays } from '@spanwise/time-range';
export {
  BusinessCalendar,
  type AddOptions,
  type CountOptions,
} from './calendar/business-calendar.js';
export type { BusinessCalendarOptions } from './calendar/calendar-rules.js';
export type { Roll } from './calendar/roll.js';
export { parseDates, tryParseDates, type DatesOptions } from './days/parse-dates.js';
export {
  BusinessHours,
  type BusinessHoursJSON,
  type BusinessHoursOptions,
} from './hours/business-hours.js';
export type { PauseOptions } from './hours/pauses.js';
export {
  createShiftSplitter,
  splitShift,
  type ShiftOptions,
  type ShiftRule,
  type ShiftSplitter,
} from './shifts/split-shift.js';
