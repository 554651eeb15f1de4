import { attempt } from '@spanwise/range-core/internal/checks';
import { DurationRange } from './duration-range.js';
import { settingsOf, type DurationOptions } from './options.js';
import { readLimits } from './read/range-grammar.js';

/**
 * Reads a range of durations, such as `10-20 min`, `between 1 and 2 hours`, `up to 3 days` or
 * `2+ hours`. A single duration is a range with equal ends.
 *
 * @throws `INVALID_TEXT` or `AMBIGUOUS` as `parseDuration` does, and `REVERSED_RANGE` if the longer
 * duration comes first.
 * @example
 * ```ts
 * const baking = parseDurationRange('about 20-25 minutes');
 * baking.min; // => { minutes: 20 }
 * baking.max; // => { minutes: 25 }
 * ```
 */
export function parseDurationRange(text: string, options?: DurationOptions): DurationRange {
  const settings = settingsOf(options);
  return new DurationRange(readLimits(text, settings), settings);
}

/**
 * Reads a range as `parseDurationRange` does, but returns `undefined` for text that it cannot read.
 *
 * @throws `INVALID_ARGUMENT` for a bad option.
 * @example
 * ```ts
 * tryParseDurationRange('up to 3 days')?.max; // => { days: 3 }
 * tryParseDurationRange('until golden'); // => undefined
 * ```
 */
export function tryParseDurationRange(
  text: string,
  options?: DurationOptions,
): DurationRange | undefined {
  settingsOf(options);
  return attempt(() => parseDurationRange(text, options));
}
