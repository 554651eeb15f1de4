import { exact, listOf } from '@spanwise/range-core/internal/checks';
import { noAmounts } from './amounts.js';
import { carry } from './balance.js';
import { amountsOf, type DurationLike } from './duration-like.js';
import { settingsOf, type DurationOptions } from './options.js';
import { FIELDS, HOURS, type DurationFields } from './units.js';

/**
 * Adds durations. Time is carried up to hours; days, weeks, months and years each stay apart.
 *
 * @example
 * sumDurations(['10min 43s', { minutes: 50 }]); // { hours: 1, seconds: 43 }
 * @throws As `parseDuration` does for text, and `INVALID_ARGUMENT` for what is no duration.
 */
export function sumDurations(
  durations: Iterable<DurationLike>,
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
