import { attempt, expectText } from '@spanwise/range-core/internal/checks';
import { toFields, toMillis, type Amounts } from './amounts.js';
import { readParts, sumParts } from './grammar.js';
import { settingsOf, type DurationOptions, type Settings } from './options.js';
import { quickMillis } from './quick.js';
import { MAX_TEXT, Scanner } from './scanner.js';
import type { DurationFields } from './units.js';

/** The amounts that text spells. */
export function readAmounts(text: string, settings: Settings): Amounts {
  expectText(text, MAX_TEXT);
  const scanner = new Scanner(text, 0, settings);
  return sumParts(scanner, readParts(scanner));
}

/** Reads a duration as plain fields: `'1 hour 30 mins'` is `{ hours: 1, minutes: 30 }`. */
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

/** Reads a duration as milliseconds. A day is 24 hours; months and years need `calendarUnits`. */
export function parseMillis(text: string, options?: DurationOptions): number {
  if (options === undefined && typeof text === 'string' && text.length <= MAX_TEXT) {
    const millis = quickMillis(text);
    if (millis >= 0) return millis;
  }
  const settings = settingsOf(options);
  return toMillis(readAmounts(text, settings), settings.isAverage, text);
}

/** Like `parseMillis`, but gives `undefined` for text that it refuses. */
export function tryParseMillis(text: string, options?: DurationOptions): number | undefined {
  if (options !== undefined) settingsOf(options);
  return attempt(() => parseMillis(text, options));
}
