import {
  formatDuration,
  parseDuration,
  parseDurationRange,
  parseMillis,
  sumDurations,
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

test.each([
  ['ru', '1ч 30м', { hours: 1, minutes: 30 }],
  ['ru', '1г 6м', { years: 1, months: 6 }],
  ['ru', '5м 30с', { minutes: 5, seconds: 30 }],
  ['uk', '2м 10д', { months: 2, days: 10 }],
  ['hu', '2 h 30 min', { hours: 2, minutes: 30 }],
  ['hu', '1 év 2 h', { years: 1, months: 2 }],
  ['hu', '1:30 h', { hours: 1, minutes: 30 }],
  ['tr', '5 min 30 s', { minutes: 5, seconds: 30 }],
  ['tr', '2s 30dk', { hours: 2, minutes: 30 }],
  ['sv', '1h 30m', { hours: 1, minutes: 30 }],
  ['de', '1 d 30 s', { days: 1, seconds: 30 }],
])('in %s, the neighbours settle %s', (locale, text, fields) => {
  expect(parseDuration(text, { units: unitsForLocale(locale) })).toEqual(fields);
});

test.each([
  ['ru', '30м', 0],
  ['ru', '2д 5м', 3],
  ['hu', '2 h', 0],
  ['hu', '2h30', 0],
  ['tr', '30 s', 0],
  ['tr', '2h 30d', 0],
  ['ms', '5 h', 0],
  ['de', '5m 30s', 0],
  ['fr', '2s 3j', 0],
  ['be', '1г 30хв', 0],
  ['en-GB', '1y 6m', 3],
  ['en-GB', '1M', 0],
])('in %s, nothing settles %s', (locale, text, position) => {
  const units = unitsForLocale(locale);
  expect(() => parseDuration(text, { units })).toBeRefused('AMBIGUOUS', position);
  expect(() => parseDurationRange(text, { units })).toBeRefused('AMBIGUOUS');
});

test('a table with a value that is no unit is refused', () => {
  for (const h of ['hour', Symbol('hours'), Object.create(null)])
    expect(() => parseMillis('1h', { units: { h } })).toBeRefused('INVALID_ARGUMENT');
});

test('a copy of a table, stored or added to, settles a symbol', () => {
  const units = { ...JSON.parse(JSON.stringify(unitsForLocale('ru'))), м: 'minutes' };
  expect(parseMillis('30м', { units })).toBe(30 * MINUTE);
});

test.each([
  ['sw', 'saa 1 na dakika 30', { hours: 1, minutes: 30 }],
  ['he', 'יומיים ו-3 שעות', { days: 2, hours: 3 }],
  ['ar', '3 أيام وساعتان', { days: 3, hours: 2 }],
  ['de', '1,234 ms', { milliseconds: 1.234 }],
])('in %s, a word may lead, hold its number, or follow decimals: %s', (locale, text, fields) => {
  expect(parseDuration(text, { units: unitsForLocale(locale) })).toEqual(fields);
});

test('a symbol is written out only where it would not read back', () => {
  const narrow = (fields) => formatDuration(fields, { locale: 'sv', style: 'narrow' });
  expect(narrow({ hours: 1, minutes: 5 })).toBe('1h 5m');
  expect([narrow({ minutes: 5 }), narrow({ months: 5 })]).toEqual(['5 min', '5 mån']);
});

function localesWithLatinDigits() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  const variants = 'en-GB en-AU es-MX es-US fr-CA pt-PT de-CH ar-DZ sr-Latn zh-Hant'.split(' ');
  return Intl.NumberFormat.supportedLocalesOf([...pairs, ...triples, ...variants]).filter(
    (locale) => new Intl.NumberFormat(locale).resolvedOptions().numberingSystem === 'latn',
  );
}

test('what is written in any locale with Latin digits, its table reads back', () => {
  const names = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'];
  const samples = [
    ...names.map((name, i) => ({ [name]: [1, 2, 30][i % 3] })),
    Object.fromEntries(names.map((name, i) => [name, 2 + i])),
    { hours: -1, minutes: -21 },
    { days: -1, seconds: 2, milliseconds: 1.234 },
  ];
  const locales = localesWithLatinDigits();
  expect(locales.length).toBeGreaterThan(150);
  for (const locale of locales) {
    const options = { units: unitsForLocale(locale) };
    for (const fields of samples) {
      for (const style of ['narrow', 'short', 'long']) {
        const text = formatDuration(fields, { locale, style });
        expect(tryParseDuration(text, options), `${locale}: ${text}`).toEqual(fields);
      }
    }
    const clock = formatDuration({ months: 2, hours: 1 }, { locale, style: 'clock' });
    expect(sumDurations([clock], options), locale).toEqual({ months: 2, hours: 1 });
  }
});
