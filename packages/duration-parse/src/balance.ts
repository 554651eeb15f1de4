import { millisFrom, monthsOf, noAmounts, refuseCalendarUnits, type Amounts } from './amounts.js';
import type { Lengths } from './lengths.js';
import { MILLIS, MILLISECONDS, MONTHS, NANOSECONDS, TIME, WEEKS, YEARS } from './units.js';

/** How to round. `nearest` takes a half away from zero. */
export type Rounding = 'nearest' | 'floor' | 'ceil' | 'trunc';

const ROUND: Record<Rounding, (value: number) => number> = {
  nearest: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
};

/** The names of the ways to round. */
export const ROUNDINGS = ['nearest', 'floor', 'ceil', 'trunc'] as const;

const SIZES_IN_MONTHS = [12, 1];

/**
 * Deals a total out over units, largest first, into `amounts`. The last is rounded, unless it is
 * the milliseconds and no rounding was asked for.
 */
function deal(
  amounts: Amounts,
  total: number,
  units: readonly number[],
  sizes: readonly number[],
  round: Rounding | undefined,
): void {
  const last = units[units.length - 1];
  const keepsFraction = last === MILLISECONDS && !round;
  let rest = total;
  for (const unit of units) {
    // Rounding before each unit, not once at the end, carries 59.6 minutes up into an hour.
    if (!keepsFraction && sizes[unit] % sizes[last] === 0)
      rest = ROUND[round ?? 'nearest'](rest / sizes[last]) * sizes[last];
    // Adding zero turns -0 into 0.
    amounts[unit] = Math.trunc(rest / sizes[unit]) + 0;
    rest -= amounts[unit] * sizes[unit];
  }
  if (keepsFraction) amounts[NANOSECONDS] = Math.round(rest * 1e6);
}

/** Carries the units from `largest` down into one another, in place. Larger ones stay apart. */
export function carry(amounts: Amounts, largest: number, round?: Rounding): Amounts {
  const total = millisFrom(amounts, largest);
  const units = TIME.filter((unit) => unit >= largest);
  amounts.fill(0, largest);
  deal(amounts, total, units, MILLIS, round);
  return amounts;
}

/** The same duration in the given units, largest first. Months and days mix only as averages. */
export function balance(
  amounts: Amounts,
  units: readonly number[],
  lengths: Lengths,
  round: Rounding | undefined,
  given: unknown,
): Amounts {
  const balanced = noAmounts();
  if (lengths.isAverage) {
    deal(balanced, millisFrom(amounts, YEARS, lengths.millis), units, lengths.millis, round);
    return balanced;
  }
  const months = monthsOf(amounts);
  const millis = millisFrom(amounts, WEEKS, lengths.millis);
  const calendar = units.filter((unit) => unit <= MONTHS);
  const fixed = units.filter((unit) => unit > MONTHS);
  const holdsMonths =
    calendar.includes(MONTHS) || (calendar.length > 0 && (!fixed.length || months % 12 === 0));
  if ((months && !holdsMonths) || (millis && !fixed.length)) refuseCalendarUnits(given);
  if (months) deal(balanced, months, calendar, SIZES_IN_MONTHS, round);
  if (millis) deal(balanced, millis, fixed, lengths.millis, round);
  return balanced;
}
