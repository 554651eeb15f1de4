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

const AN_AMOUNT = 'milliseconds, or { hours, minutes, seconds, milliseconds }';

function fieldsOf(amount: unknown): unknown {
  if (typeof amount === 'number') return { milliseconds: amount };
  if (!Duration.isDuration(amount)) return amount;
  if (!amount.isValid) return undefined;
  // Luxon's arithmetic leaves units such as `days: 0` behind.
  return Object.fromEntries(Object.entries(amount.toObject()).filter(([, count]) => count !== 0));
}

/** An amount, a Luxon `Duration` or a number as whole milliseconds. */
export function lengthOfAmount(amount: unknown): number {
  const fields = fieldsOf(amount);
  expectArgument(isRecord(fields), AN_AMOUNT, amount);
  let total = 0;
  for (const [name, count = 0] of Object.entries(fields)) {
    const unit = UNITS.get(name);
    expectArgument(unit && Number.isFinite(count), AN_AMOUNT, amount);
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
