import { millisFrom, monthsOf, type Amounts } from './amounts.js';
import type { Lengths } from './lengths.js';
import { WEEKS, YEARS } from './units.js';

/** The ends of a range of durations. */
export interface Limits {
  readonly min: Amounts;
  readonly max?: Amounts;
  readonly excludeMin?: boolean;
  readonly excludeMax?: boolean;
  readonly isApproximate: boolean;
}

/** By how many milliseconds one duration can exceed another, as months vary in length. */
export interface Excess {
  readonly least: number;
  readonly most: number;
}

/** By how much `a` can exceed `b`. */
export function excessOf(a: Amounts, b: Amounts, lengths: Lengths): Excess {
  const difference = a.map((amount, unit) => amount - b[unit]);
  if (lengths.isAverage) {
    const excess = millisFrom(difference, YEARS, lengths.millis);
    return { least: excess, most: excess };
  }
  const allMonths = monthsOf(difference);
  const years = Math.trunc(allMonths / 12);
  const months = allMonths % 12;
  const fixed = millisFrom(difference, WEEKS, lengths.millis);
  const calendarDay = lengths.millis[WEEKS] / 7;
  const ifShort = (years * 365 + months * 28) * calendarDay + fixed;
  const ifLong = (years * 366 + months * 31) * calendarDay + fixed;
  return { least: Math.min(ifShort, ifLong), most: Math.max(ifShort, ifLong) };
}
