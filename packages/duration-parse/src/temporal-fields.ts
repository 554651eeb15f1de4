import type { MomentDurationLike } from '@spanwise/range-core';
import { exact, refuse } from '@spanwise/range-core/internal/checks';
import { refuseCalendarUnits, type Amounts } from './amounts.js';
import { amountsOf, type DurationLike } from './duration-like.js';
import { nanosOfUnits } from './lengths.js';
import { settingsOf, type DurationOptions } from './options.js';
import { DAYS, FINE_FIELDS, MILLIS, WEEKS, YEARS } from './units.js';

/** Fields that `Temporal.Duration.from` accepts. */
export type TemporalFields = { [Unit in (typeof FINE_FIELDS)[number]]?: number };

// Temporal holds fewer than this of years, of months and of weeks, and under 2^53 seconds of the rest.
const TEMPORAL_LIMIT = 2 ** 32;

function hasMixedSigns(amounts: readonly number[]): boolean {
  return amounts.some((amount) => amount < 0) && amounts.some((amount) => amount > 0);
}

/** The same total with one sign, in no larger a unit than it had. */
function withOneSign(amounts: readonly number[], sizes: readonly bigint[]): number[] {
  if (!hasMixedSigns(amounts)) return [...amounts];
  const largest = amounts.findIndex((amount) => amount !== 0);
  let rest = amounts.reduce((total, amount, i) => total + BigInt(amount) * sizes[i], 0n);
  return sizes.map((size, i) => {
    if (i < largest) return 0;
    const amount = rest / size;
    rest %= size;
    return Number(amount);
  });
}

function expectWithinTemporal(amounts: Amounts, given: unknown): void {
  const isTooLarge = amounts
    .slice(YEARS, WEEKS + 1)
    .some((amount) => Math.abs(amount) >= TEMPORAL_LIMIT);
  let seconds = 0;
  for (let unit = DAYS; unit < amounts.length; unit++)
    seconds += (Math.abs(amounts[unit]) * MILLIS[unit]) / 1000;
  if (isTooLarge || seconds >= 2 ** 53)
    refuse('OUT_OF_RANGE', 'a duration that Temporal can hold', given);
}

/**
 * Converts a duration to fields that `Temporal.Duration.from` accepts: at least one field, all
 * whole numbers of the same sign. Parts with opposite signs are subtracted, with a day as 24 hours.
 *
 * @param duration Text, fields, milliseconds, or the duration object of a date library.
 * @throws `AMBIGUOUS` for days subtracted from months, as in `1 month -1 day`, unless you pass
 * `calendarUnits`. `OUT_OF_RANGE` for more than Temporal can hold.
 * @example
 * ```ts
 * toTemporalFields('1.5 ms'); // => { milliseconds: 1, microseconds: 500 }
 * toTemporalFields('-1 day, 23:00:00'); // => { hours: -1 }
 * ```
 */
export function toTemporalFields(
  duration: DurationLike | MomentDurationLike,
  options?: DurationOptions,
): TemporalFields {
  const settings = settingsOf(options);
  const given = amountsOf(duration, settings).map(exact);
  const sizes = nanosOfUnits(settings);
  let amounts = [
    ...withOneSign(given.slice(YEARS, WEEKS), [12n, 1n]),
    ...withOneSign(given.slice(WEEKS), sizes.slice(WEEKS)),
  ];
  if (hasMixedSigns(amounts)) {
    if (!settings.isAverage) refuseCalendarUnits(duration);
    amounts = withOneSign(amounts, sizes);
  }
  expectWithinTemporal(amounts, duration);
  const fields: TemporalFields = {};
  for (const [unit, name] of FINE_FIELDS.entries()) {
    if (amounts[unit] !== 0) fields[name] = amounts[unit];
  }
  return Object.keys(fields).length > 0 ? fields : { seconds: 0 };
}
