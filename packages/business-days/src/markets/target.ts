import { dayNumber } from '@spanwise/range-core/internal/calendar';
import { easterSunday, type Market } from './rules.js';

/** A closing day that falls on a weekend is not made up for. */
export const TARGET: Market = {
  name: 'euro payments',
  holidays: (year) => [
    dayNumber(year, 1, 1),
    easterSunday(year) - 2, // Good Friday
    easterSunday(year) + 1, // Easter Monday
    dayNumber(year, 5, 1),
    dayNumber(year, 12, 25),
    dayNumber(year, 12, 26),
  ],
  closures: [
    '2001-12-31', // The changeover to euro notes and coins
  ],
};
