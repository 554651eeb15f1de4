import { exact, expectArgument, isRecord } from '@spanwise/range-core/internal/checks';
import { Duration } from 'luxon';

/** A length of elapsed time. Days are not among its units, since their length varies. */
export interface TimeAmount {
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly milliseconds?: number;
}

/** An amount of time in which days and longer count on the calendar. */
export interface CalendarAmount extends TimeAmount {
  readonly years?: number;
  readonly quarters?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
}

/** An amount in the three units that cannot be turned into one another. */
export interface Amount {
  months: number;
  days: number;
  millis: number;
}

const UNITS = new Map<string, [unit: keyof Amount, size: number]>([
  ['years', ['months', 12]],
  ['quarters', ['months', 3]],
  ['months', ['months', 1]],
  ['weeks', ['days', 7]],
  ['days', ['days', 1]],
  ['hours', ['millis', 3_600_000]],
  ['minutes', ['millis', 60_000]],
  ['seconds', ['millis', 1000]],
  ['milliseconds', ['millis', 1]],
]);

const AN_AMOUNT = 'milliseconds, or { hours, minutes, seconds, milliseconds }';

function fieldsOf(amount: unknown): unknown {
  if (typeof amount === 'number') return { milliseconds: amount };
  if (!Duration.isDuration(amount)) return amount;
  return amount.isValid ? amount.toObject() : undefined;
}

/** Fields, a Luxon `Duration` or a number of milliseconds, read. */
export function readAmount(amount: unknown): Amount {
  const fields = fieldsOf(amount);
  expectArgument(isRecord(fields), AN_AMOUNT, amount);
  const total = { months: 0, days: 0, millis: 0 };
  for (const [name, count = 0] of Object.entries(fields)) {
    const unit = UNITS.get(name);
    expectArgument(unit && Number.isFinite(count), AN_AMOUNT, amount);
    total[unit[0]] += (count as number) * unit[1];
  }
  const millis = exact(Math.round(total.millis)) + 0;
  expectArgument(Math.abs(total.millis - millis) < 1e-3, 'a whole number of milliseconds', amount);
  expectArgument(
    Number.isSafeInteger(total.months) && Number.isSafeInteger(total.days),
    'whole days and months',
    amount,
  );
  return { ...total, millis };
}

/** An amount of elapsed time as whole milliseconds. */
export function lengthOfAmount(amount: unknown): number {
  const { months, days, millis } = readAmount(amount);
  expectArgument(months === 0 && days === 0, AN_AMOUNT, amount);
  return millis;
}
