export { equalityTester, SpanwiseError } from '@spanwise/range-core';
export {
  BusinessCalendar,
  type AddOptions,
  type BusinessCalendarJSON,
  type CountOptions,
} from './business-calendar.js';
export {
  BusinessHours,
  type BusinessHoursJSON,
  type BusinessHoursOptions,
} from './business-hours.js';
export type { BusinessCalendarOptions } from './calendar-rules.js';
export type { Holidays } from './day-list.js';
export type { Day } from './day.js';
export { parseDates, tryParseDates, type DatesOptions } from './parse-dates.js';
export type { PauseOptions } from './pauses.js';
export type { Roll } from './roll.js';
export {
  createShiftSplitter,
  splitShift,
  type ShiftOptions,
  type ShiftRule,
  type ShiftSplitter,
} from './split-shift.js';
