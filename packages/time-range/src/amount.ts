import { exact, expectArgument, isRecord } from '@spanwise/range-core/internal/checks';
import { Duration } from 'luxon';

/** A length of elapsed time. Days are not among its units, since their length varies. */
export interface TimeAmount {
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly milliseconds?: number;
}

const UNITS = new Map([
  ['hours', 3_600_000],
  ['minutes', 60_000],
  ['seconds', 1000],
  ['milliseconds', 1],
]);

/** An amount, a Luxon `Duration` or a number as whole milliseconds. */
export function lengthOfAmount(amount: unknown): number {
  const expected = 'milliseconds, or { hours, minutes, seconds, milliseconds }';
  const isDuration = Duration.isDuration(amount);
  const fields = isDuration
    ? amount.isValid && amount.toObject()
    : typeof amount === 'number'
      ? { milliseconds: amount }
      : amount;
  expectArgument(isRecord(fields), expected, amount);
  let total = 0;
  for (const [name, count = 0] of Object.entries(fields)) {
    const unit = UNITS.get(name) ?? (count === 0 && isDuration ? 0 : NaN);
    expectArgument(Number.isFinite(count) && unit >= 0, expected, amount);
    total += (count as number) * unit;
  }
  // Decimal hours leave binary dust, which is not a fraction that the caller meant.
  expectArgument(
    Math.abs(total - Math.round(total)) < 1e-3,
    'a whole number of milliseconds',
    amount,
  );
  return exact(Math.round(total)) + 0;
}
