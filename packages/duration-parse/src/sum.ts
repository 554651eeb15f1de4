import type { MomentDurationLike } from '@spanwise/range-core';
import { exact, listOf } from '@spanwise/range-core/internal/checks';
import { noAmounts } from './amounts.js';
import { carry } from './balance.js';
import { amountsOf, type DurationLike } from './duration-like.js';
import { settingsOf, type DurationOptions } from './options.js';
import { FIELDS, HOURS, type DurationFields } from './units.js';

/**
 * Adds durations and returns the total as fields. Seconds and minutes are carried up to hours.
 * Days, weeks, months and years are each added separately, because their lengths can vary.
 *
 * @param durations Each is text, fields, milliseconds, or the duration object of a date library.
 * @throws `INVALID_TEXT` or `AMBIGUOUS` for text, as `parseDuration` does, and `INVALID_ARGUMENT`
 * for an item that is not a duration.
 * @example
 * ```ts
 * sumDurations(['10min 43s', { minutes: 50 }]); // => { hours: 1, seconds: 43 }
 * ```
 */
export function sumDurations(
  durations: Iterable<DurationLike | MomentDurationLike>,
  options?: DurationOptions,
): DurationFields {
  const settings = settingsOf(options);
  const total = noAmounts();
  for (const duration of listOf(durations)) {
    const amounts = amountsOf(duration, settings);
    for (const [unit, amount] of amounts.entries()) total[unit] = exact(total[unit] + amount);
  }
  const portions = carry(total, HOURS).filter(({ amount }) => amount !== 0);
  return Object.fromEntries(portions.map(({ unit, amount }) => [FIELDS[unit], amount]));
}
