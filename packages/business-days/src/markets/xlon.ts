import { dayNumber } from '@spanwise/range-core/internal/calendar';
import {
  easterSunday,
  lastWeekday,
  MONDAY,
  nthWeekday,
  weekendToMonday,
  type Market,
} from './rules.js';

const JUBILEE_YEARS = [2002, 2012, 2022];

/** The bank holidays of England and Wales. */
export const XLON: Market = {
  name: 'London Stock Exchange',
  holidays(year) {
    const christmas = weekendToMonday(dayNumber(year, 12, 25));
    return [
      weekendToMonday(dayNumber(year, 1, 1)),
      easterSunday(year) - 2, // Good Friday
      easterSunday(year) + 1, // Easter Monday
      ...(year === 2020 ? [] : [nthWeekday(year, 5, MONDAY, 1)]), // Early May bank holiday
      ...(JUBILEE_YEARS.includes(year) ? [] : [lastWeekday(year, 5, MONDAY)]), // Spring bank holiday
      lastWeekday(year, 8, MONDAY), // Summer bank holiday
      christmas,
      weekendToMonday(christmas + 1), // Boxing Day
    ];
  },
  closures: [
    // Each jubilee, and the spring bank holiday that was moved beside it
    '2002-06-03',
    '2002-06-04',
    '2012-06-04',
    '2012-06-05',
    '2022-06-02',
    '2022-06-03',
    '2011-04-29', // The wedding of Prince William
    '2020-05-08', // The early May bank holiday, moved to the anniversary of VE Day
    '2022-09-19', // The funeral of Elizabeth II
    '2023-05-08', // The coronation of Charles III
  ],
};
