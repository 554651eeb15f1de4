import { millisFrom, monthsOf, type Amounts } from './amounts.js';
import { nanosOfUnits, type Lengths } from './lengths.js';
import { MONTHS, WEEKS, YEARS } from './units.js';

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

/** An end as its months and its exact nanoseconds. */
function totalOf(amounts: Amounts, lengths: Lengths): string {
  const sizes = nanosOfUnits(lengths);
  let nanos = 0n;
  for (let unit = lengths.isAverage ? YEARS : WEEKS; unit < amounts.length; unit++)
    nanos += BigInt(amounts[unit]) * sizes[unit];
  const months = lengths.isAverage ? 0 : amounts[YEARS] * 12 + amounts[MONTHS];
  return `${months} ${nanos}`;
}

/** Text that is the same for two ranges just when they mean the same. */
export function meaningOf(limits: Limits, lengths: Lengths): string {
  return [
    limits.isApproximate ? '~' : '',
    limits.excludeMin ? '(' : '[',
    totalOf(limits.min, lengths),
    limits.max ? totalOf(limits.max, lengths) : '',
    limits.excludeMax ? ')' : ']',
  ].join();
}
