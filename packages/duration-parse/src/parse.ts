import { attempt } from '@spanwise/range-core/internal/checks';
import { toFields, toMillis } from './amounts.js';
import { settingsOf, type DurationOptions } from './options.js';
import { readAmounts } from './read/grammar.js';
import { quickMillis } from './read/quick-millis.js';
import { MAX_TEXT } from './read/scanner.js';
import type { DurationFields } from './units.js';

/**
 * Reads a duration as plain fields, in the units that it was written in.
 *
 * @example
 * parseDuration('1 hour 30 mins'); // { hours: 1, minutes: 30 }
 * @throws `INVALID_TEXT` unless all of the text is understood, and `AMBIGUOUS`, naming the option
 * that settles it, for text such as `10:43`.
 */
export function parseDuration(text: string, options?: DurationOptions): DurationFields {
  return toFields(readAmounts(text, settingsOf(options)));
}

/** Like `parseDuration`, but gives `undefined` for text that it refuses. */
export function tryParseDuration(
  text: string,
  options?: DurationOptions,
): DurationFields | undefined {
  const settings = settingsOf(options);
  return attempt(() => toFields(readAmounts(text, settings)));
}

/**
 * Reads a duration as milliseconds. A day is 24 hours, unless `hoursPerDay` is given.
 *
 * @example
 * parseMillis('1h30'); // 5400000
 * @throws As `parseDuration` does; also `AMBIGUOUS` for months and years without `calendarUnits`,
 * and `OUT_OF_RANGE` from 2^53 on.
 */
export function parseMillis(text: string, options?: DurationOptions): number {
  if (options === undefined && typeof text === 'string' && text.length <= MAX_TEXT) {
    const millis = quickMillis(text);
    if (millis >= 0) return millis;
  }
  const settings = settingsOf(options);
  return toMillis(readAmounts(text, settings), settings, text);
}

/** Like `parseMillis`, but gives `undefined` for text that it refuses. */
export function tryParseMillis(text: string, options?: DurationOptions): number | undefined {
  if (options !== undefined) settingsOf(options);
  return attempt(() => parseMillis(text, options));
}
