import { millisFrom, monthsOf, noAmounts, refuseCalendarUnits, type Amounts } from './amounts.js';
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

/**
 * Deals a total out over units, largest first, into `amounts`. The last is rounded, unless it is
 * the milliseconds and no rounding was asked for.
 */
function deal(
  amounts: Amounts,
  total: number,
  units: readonly number[],
  round?: Rounding,
  sizes = MILLIS,
): void {
  const last = units[units.length - 1];
  const keepsFraction = last === MILLISECONDS && !round;
  let rest = total;
  for (const unit of units) {
    // Rounding before each unit, not once at the end, carries 59.6 minutes up into an hour.
    const rounded = keepsFraction
      ? rest
      : ROUND[round ?? 'nearest'](rest / sizes[last]) * sizes[last];
    const isMultiple = sizes[unit] % sizes[last] === 0;
    amounts[unit] = Math.trunc((isMultiple ? rounded : rest) / sizes[unit]) + 0;
    rest = (isMultiple ? rounded : rest) - amounts[unit] * sizes[unit];
  }
  if (keepsFraction) amounts[NANOSECONDS] = Math.round(rest * 1e6);
}

/** Carries the units from `largest` down into one another, in place. Larger ones stay apart. */
export function carry(amounts: Amounts, largest: number, round?: Rounding): Amounts {
  const total = millisFrom(amounts, largest);
  deal(
    amounts.fill(0, largest),
    total,
    TIME.filter((unit) => unit >= largest),
    round,
  );
  return amounts;
}

/** The same duration in the given units, largest first. Months and days mix only if `isAverage`. */
export function balance(
  amounts: Amounts,
  units: readonly number[],
  isAverage: boolean,
  round: Rounding | undefined,
  given: unknown,
): Amounts {
  const balanced = noAmounts();
  if (isAverage) {
    deal(balanced, millisFrom(amounts, YEARS), units, round);
    return balanced;
  }
  const [months, millis] = [monthsOf(amounts), millisFrom(amounts, WEEKS)];
  const calendar = units.filter((unit) => unit <= MONTHS);
  const fixed = units.filter((unit) => unit > MONTHS);
  const holdsMonths =
    calendar.includes(MONTHS) || (calendar.length > 0 && (!fixed.length || months % 12 === 0));
  if ((months && !holdsMonths) || (millis && !fixed.length)) refuseCalendarUnits(given);
  if (months) deal(balanced, months, calendar, round, [12, 1]);
  if (millis) deal(balanced, millis, fixed, round);
  return balanced;
}
