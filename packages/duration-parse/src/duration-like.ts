import type { MomentDurationLike } from '@spanwise/range-core';
import { fieldsOfDuration } from '@spanwise/range-core/internal/calendar';
import { exact, expectArgument, isRecord, refuse } from '@spanwise/range-core/internal/checks';
import { addFraction, noAmounts, refuseCalendarUnits, type Amounts } from './amounts.js';
import { deal } from './balance.js';
import type { Lengths } from './lengths.js';
import type { Settings } from './options.js';
import { readAmounts } from './read/grammar.js';
import {
  FIELDS,
  FINE_FIELDS,
  MILLIS,
  MILLISECONDS,
  MONTHS,
  TIME,
  type DurationFields,
} from './units.js';

/** Fields down to nanoseconds, with Luxon's quarters. A Luxon or Temporal `Duration` has them. */
export interface AnyFields extends Readonly<DurationFields> {
  readonly quarters?: number;
  readonly microseconds?: number;
  readonly nanoseconds?: number;
}

/** A duration as text, as fields, as a Luxon or Temporal `Duration`, or as milliseconds. */
export type DurationLike = string | AnyFields | number;

const FIELD_NAMES = [...FINE_FIELDS, 'quarters'] as const;

/** The fields of a caller's duration, unchecked. */
export function fieldsOf(value: unknown): AnyFields {
  const fields = fieldsOfDuration(value) ?? value;
  expectArgument(
    isRecord(fields),
    'milliseconds, fields such as { hours: 1 }, or a Duration',
    value,
  );
  const isOfMoment = 'asMilliseconds' in (value as object);
  return isOfMoment ? withTimeUnits(fields) : fields;
}

/** Moment and Day.js keep 90 minutes as milliseconds, although nobody asked for that unit. */
function withTimeUnits(fields: AnyFields): AnyFields {
  const { hours, minutes, seconds, milliseconds, ...calendar } = fields;
  if (hours || minutes || seconds || !milliseconds) return fields;
  const time = deal(milliseconds, TIME, MILLIS, undefined).filter(({ amount }) => amount !== 0);
  return {
    ...calendar,
    ...Object.fromEntries(time.map(({ unit, amount }) => [FIELDS[unit], amount])),
  };
}

/** Adds so many of a unit. As with `addFraction`, the result is false for part of a month. */
function add(amounts: Amounts, unit: number, amount: number, lengths: Lengths): boolean {
  amounts[unit] += Math.trunc(exact(amount));
  if (Number.isInteger(amount)) return true;
  // Rounding to twelve places undoes the binary error in a number such as 1.1.
  const denominator = unit === MILLISECONDS ? 1e6 : 1e12;
  const numerator = Math.round((amount % 1) * denominator);
  return addFraction(amounts, unit, { numerator, denominator }, lengths);
}

function finite(name: string, amount: unknown): number {
  if (typeof amount === 'number' && isFinite(amount)) return amount;
  return refuse('INVALID_VALUE', `a finite number of ${name}`, amount);
}

/** The amounts of fields or milliseconds, checked. Fractions become whole smaller units. */
export function amountsOfValue(
  value: AnyFields | MomentDurationLike | number,
  lengths: Lengths,
): Amounts {
  const amounts = noAmounts();
  if (typeof value === 'number') {
    add(amounts, MILLISECONDS, finite('milliseconds', value), lengths);
    return amounts;
  }
  for (const [key, given] of Object.entries(fieldsOf(value))) {
    const name =
      FIELD_NAMES.find((each) => each === key) ??
      refuse('INVALID_ARGUMENT', `one of ${FIELD_NAMES.join(' ')} for a field`, key);
    if (given === undefined) continue;
    const amount = finite(name, given);
    const isAdded =
      name === 'quarters'
        ? add(amounts, MONTHS, amount * 3, lengths)
        : add(amounts, FINE_FIELDS.indexOf(name), amount, lengths);
    if (!isAdded) refuseCalendarUnits(value);
  }
  return amounts;
}

/** The amounts of any `DurationLike`. */
export function amountsOf(
  duration: DurationLike | MomentDurationLike,
  settings: Settings,
): Amounts {
  return typeof duration === 'string'
    ? readAmounts(duration, settings)
    : amountsOfValue(duration, settings);
}
