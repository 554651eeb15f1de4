import {
  formatDuration,
  parseDuration,
  parseMillis,
  tryParseDuration,
  unitsForLocale,
} from '@spanwise/duration-parse';
import { expect, test } from 'vitest';

const MINUTE = 60_000;

test.each([
  ['de', '1 Std. 30 Min.'],
  ['de', '1 Stunde und 30 Minuten'],
  ['fr', '1,5 heure'],
  ['fr', '1h30'],
  ['es', '90 minutos'],
  ['ru', '1 час 30 минут'],
  ['ja', '1時間30分'],
])('reads %s: %s', (locale, text) => {
  expect(parseMillis(text, { units: unitsForLocale(locale) })).toBe(90 * MINUTE);
});

test('other languages stay as strict as English', () => {
  expect(parseDuration('2 heures', { units: unitsForLocale('fr') })).toEqual({ hours: 2 });
  expect(tryParseDuration('1h30m', { units: unitsForLocale('fr') })).toBeUndefined();
  expect(() => parseDuration('1.234 Std.', { units: unitsForLocale('de') })).toBeRefused(
    'AMBIGUOUS',
  );
  expect(() => unitsForLocale('zz')).toBeRefused('INVALID_ARGUMENT');
});

test.each(['de', 'fr', 'es', 'pl', 'ja'])(
  'what it writes in %s, the words of that locale read',
  (locale) => {
    const fields = { months: 5, days: 2, hours: 1, minutes: 30 };
    const text = formatDuration(fields, { locale, style: 'long' });
    expect(text).not.toContain('hour');
    expect(parseDuration(text, { units: unitsForLocale(locale) })).toEqual(fields);
  },
);
