import { exact, expectArgument, isRecord, refuse } from '@spanwise/range-core/internal/checks';
import { addFraction, noAmounts, refuseCalendarUnits, type Amounts } from './amounts.js';
import type { Lengths } from './lengths.js';
import type { Settings } from './options.js';
import { readAmounts } from './read/grammar.js';
import { MILLISECONDS, unitOf, type DurationFields } from './units.js';

/** A duration as text, as fields or as milliseconds. */
export type DurationLike = string | DurationFields | number;

/** The amounts of fields or milliseconds, checked. Fractions become whole smaller units. */
export function amountsOfValue(value: DurationFields | number, lengths: Lengths): Amounts {
  const amounts = noAmounts();
  for (const [name, amount] of Object.entries(fieldsOf(value))) {
    const unit = unitOf('a field', name);
    if (amount === undefined) continue;
    if (typeof amount !== 'number' || !isFinite(amount))
      refuse('INVALID_VALUE', `a finite number of ${name}`, amount);
    amounts[unit] += Math.trunc(exact(amount));
    // Rounding to twelve places undoes the binary error in a number such as 1.1.
    const scale = unit === MILLISECONDS ? 1e6 : 1e12;
    const fraction = { numerator: Math.round((amount % 1) * scale), denominator: scale };
    if (!addFraction(amounts, unit, fraction, lengths)) refuseCalendarUnits(value);
  }
  return amounts;
}

/** The amounts of any `DurationLike`. */
export function amountsOf(duration: DurationLike, settings: Settings): Amounts {
  return typeof duration === 'string'
    ? readAmounts(duration, settings)
    : amountsOfValue(duration, settings);
}

function fieldsOf(value: unknown): Record<string, unknown> {
  if (typeof value === 'number') return { milliseconds: value };
  expectArgument(isRecord(value), 'milliseconds, or fields such as { hours: 1 }', value);
  return value;
}
