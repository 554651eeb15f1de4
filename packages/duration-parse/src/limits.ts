import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { millisFrom, monthsOf, type Amounts, type Lengths } from './amounts.js';
import { WEEKS, YEARS } from './units.js';

/** The ends of a range of durations. */
export interface Limits {
  readonly min: Amounts;
  readonly max?: Amounts;
  readonly excludeMin?: boolean;
  readonly excludeMax?: boolean;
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
    const excess = millisFrom(difference, YEARS);
    return { least: excess, most: excess };
  }
  const allMonths = monthsOf(difference);
  const years = Math.trunc(allMonths / 12);
  const months = allMonths % 12;
  const fixed = millisFrom(difference, WEEKS);
  const ifShort = (years * 365 + months * 28) * DAY_MS + fixed;
  const ifLong = (years * 366 + months * 31) * DAY_MS + fixed;
  return { least: Math.min(ifShort, ifLong), most: Math.max(ifShort, ifLong) };
}
