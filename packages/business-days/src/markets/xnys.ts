import { dayNumber } from '@spanwise/range-core/internal/calendar';
import {
  easterSunday,
  lastWeekday,
  MONDAY,
  nearestWeekday,
  nthWeekday,
  sundayToMonday,
  THURSDAY,
  type Market,
} from './rules.js';

/** The holidays of NYSE Rule 7.2. */
export const XNYS: Market = {
  name: 'New York Stock Exchange',
  holidays: (year) => [
    // The exchange stays open on a Friday that ends an accounting year.
    sundayToMonday(dayNumber(year, 1, 1)),
    nthWeekday(year, 1, MONDAY, 3), // Martin Luther King, Jr. Day
    nthWeekday(year, 2, MONDAY, 3), // Washington's Birthday
    easterSunday(year) - 2, // Good Friday
    lastWeekday(year, 5, MONDAY), // Memorial Day
    ...(year >= 2022 ? [nearestWeekday(dayNumber(year, 6, 19))] : []), // Juneteenth
    nearestWeekday(dayNumber(year, 7, 4)), // Independence Day
    nthWeekday(year, 9, MONDAY, 1), // Labor Day
    nthWeekday(year, 11, THURSDAY, 4), // Thanksgiving
    nearestWeekday(dayNumber(year, 12, 25)),
  ],
  closures: [
    // The attacks of September 11
    '2001-09-11',
    '2001-09-12',
    '2001-09-13',
    '2001-09-14',
    // Hurricane Sandy
    '2012-10-29',
    '2012-10-30',
    // Days of mourning for Presidents Reagan, Ford, Bush and Carter
    '2004-06-11',
    '2007-01-02',
    '2018-12-05',
    '2025-01-09',
  ],
};
