import { dayNumber } from '@spanwise/range-core/internal/calendar';
import { lastWeekday, MONDAY, nthWeekday, sundayToMonday, THURSDAY, type Market } from './rules.js';

/** Unlike federal offices, the Reserve Banks are open on the Friday before a Saturday holiday. */
export const FED: Market = {
  name: 'Federal Reserve Banks',
  holidays: (year) => [
    sundayToMonday(dayNumber(year, 1, 1)),
    nthWeekday(year, 1, MONDAY, 3), // Martin Luther King, Jr. Day
    nthWeekday(year, 2, MONDAY, 3), // Washington's Birthday
    lastWeekday(year, 5, MONDAY), // Memorial Day
    ...(year >= 2021 ? [sundayToMonday(dayNumber(year, 6, 19))] : []), // Juneteenth
    sundayToMonday(dayNumber(year, 7, 4)), // Independence Day
    nthWeekday(year, 9, MONDAY, 1), // Labor Day
    nthWeekday(year, 10, MONDAY, 2), // Columbus Day
    sundayToMonday(dayNumber(year, 11, 11)), // Veterans Day
    nthWeekday(year, 11, THURSDAY, 4), // Thanksgiving
    sundayToMonday(dayNumber(year, 12, 25)),
  ],
  closures: [],
};
