import { attempt } from '@spanwise/range-core/internal/checks';
import { DurationRange } from './duration-range.js';
import { settingsOf, type DurationOptions } from './options.js';
import { readLimits } from './read/range-grammar.js';

/**
 * Reads a range of durations: `10-20 min`, `between 1 and 2 hours`, `up to 3 days`, `2+ hours`.
 * One duration is a range with equal ends.
 *
 * @example
 * parseDurationRange('about 20-25 minutes').max; // { minutes: 25 }
 * @throws As `parseDuration` does; also `REVERSED_RANGE` if the longer duration comes first.
 */
export function parseDurationRange(text: string, options?: DurationOptions): DurationRange {
  const settings = settingsOf(options);
  return new DurationRange(readLimits(text, settings), settings);
}

/** Like `parseDurationRange`, but gives `undefined` for text that it refuses. */
export function tryParseDurationRange(
  text: string,
  options?: DurationOptions,
): DurationRange | undefined {
  settingsOf(options);
  return attempt(() => parseDurationRange(text, options));
}
