import { parseDuration, parseMillis, tryParseMillis } from '@spanwise/duration-parse';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

const MINUTE = 60_000;

test.each([
  ['1 hour 30 mins', { hours: 1, minutes: 30 }],
  ['1,5 h', { hours: 1, minutes: 30 }],
  ['1½ h', { hours: 1, minutes: 30 }],
  ['P1M', { months: 1 }],
  ['1.1 hours', { hours: 1, minutes: 6 }],
  ['1.5 weeks', { weeks: 1, days: 3, hours: 12 }],
  ['2.25 years', { years: 2, months: 3 }],
  ['90 min', { minutes: 90 }],
  ['1H30M', { hours: 1, minutes: 30 }],
  ['2d6', { days: 2, hours: 6 }],
  ['0', {}],
  ['@ 0', {}],
  ['1.234s', { seconds: 1, milliseconds: 234 }],
  ['1min 1.500s', { minutes: 1, seconds: 1, milliseconds: 500 }],
  ['12.345µs', { milliseconds: 0.012345 }],
  ['300ms20s 5day', { days: 5, seconds: 20, milliseconds: 300 }],
  ['a half-hour', { minutes: 30 }],
  ['2 1/3 hrs', { hours: 2, minutes: 20 }],
  ['two days and a half', { days: 2, hours: 12 }],
  ['a hundred and twenty days', { days: 120 }],
  ['forty five minutes', { minutes: 45 }],
  ['an hour and three quarters', { hours: 1, minutes: 45 }],
  ['5-minute', { minutes: 5 }],
  ['1 hr & 5 min', { hours: 1, minutes: 5 }],
  ['-2 days, 1:00:00', { days: -2, hours: 1 }],
  ['-2 days 1 hour', { days: -2, hours: -1 }],
  ['@ 1 mon -2 days ago', { months: -1, days: 2 }],
  ['@ 1.25 secs', { seconds: 1, milliseconds: 250 }],
  ['P-1Y2DT-3H', { years: -1, days: 2, hours: -3 }],
  ['-1d 01:00:00', { days: -1, hours: -1 }],
  ['-1 days +01:00:00', { days: -1, hours: 1 }],
  ['1-04:18:35', { days: 1, hours: 4, minutes: 18, seconds: 35 }],
  ['2-0:00:00', { days: 2 }],
  ['1-1/2 hours', { hours: 1, minutes: 30 }],
  ['2 hours ago', { hours: -2 }],
  ['1h30 ago', { hours: -1, minutes: -30 }],
  ['2d 03:00:00 ago', { days: -2, hours: -3 }],
  ['4′33″', { minutes: 4, seconds: 33 }],
  [`2h05'30"`, { hours: 2, minutes: 5, seconds: 30 }],
  ['25 nanos', { milliseconds: 0.000025 }],
  ['3 micros', { milliseconds: 0.003 }],
  ['2:03:04:05', { days: 2, hours: 3, minutes: 4, seconds: 5 }],
])('%s is %j', (text, fields) => {
  expect(parseDuration(text)).toEqual(fields);
});

test.each([
  ['10:43', 'clock', 'h:mm', 643 * MINUTE],
  ['10:43', 'clock', 'm:ss', 643_000],
  ['1,500 h', 'decimal', ',', 90 * MINUTE],
  ['1,500 s', 'decimal', '.', 25 * MINUTE],
  ['1.500 h', 'decimal', '.', 90 * MINUTE],
  ['1.200.000 ms', 'decimal', ',', 20 * MINUTE],
  ['42', 'defaultUnit', 'minutes', 42 * MINUTE],
  ['1 year', 'calendarUnits', 'average', 31_556_952_000],
  ['1.5 months', 'calendarUnits', 'average', 3_944_619_000],
])('%s needs { %s }', (text, option, value, millis) => {
  expect(() => parseMillis(text)).toBeRefused('AMBIGUOUS');
  expect(() => parseMillis(text)).toThrow(option);
  expect(parseMillis(text, { [option]: value })).toBe(millis);
});

test.each([
  ['1 hour 2 mangoes', 'INVALID_TEXT', 9],
  ['1M', 'AMBIGUOUS', 0],
  ['1y 6m', 'AMBIGUOUS', 3],
  ['6m 3d', 'AMBIGUOUS', 0],
  ['10 min 20 min', 'INVALID_TEXT', 7],
  ['1h 90', 'INVALID_TEXT', 5],
  ['2h-30m', 'INVALID_TEXT', 2],
  ['2 hours ago today', 'INVALID_TEXT', 8],
  ['-2 hours ago', 'AMBIGUOUS', 8],
  ['about', 'INVALID_TEXT', 5],
  ['almost an hour', 'INVALID_TEXT', 0],
  ['5 minutes or more', 'INVALID_TEXT', 10],
  ['5 minutes per side', 'INVALID_TEXT', 10],
  ['5 more', 'AMBIGUOUS', 1],
  ["1'500 ms", 'INVALID_TEXT', 1],
  ['1-24:00:00', 'INVALID_TEXT', 0],
  ['1-3/2 hours', 'INVALID_TEXT', 1],
  ['1h,', 'INVALID_TEXT', 3],
  ['1:5:00', 'INVALID_TEXT', 0],
  ['1:00:00 min', 'INVALID_TEXT', 0],
  ['two quarters', 'AMBIGUOUS', 12],
  ['half', 'AMBIGUOUS', 4],
  ['a second half', 'INVALID_TEXT', 13],
  ['99999999999999999 s', 'OUT_OF_RANGE', 0],
])('%s is refused as %s', (text, code, position) => {
  expect(() => parseDuration(text)).toBeRefused(code, position);
  expect(tryParseMillis(text)).toBeUndefined();
});

test('text of more than 1,000 characters is refused', () => {
  expect(() => parseDuration('1s'.padEnd(1001))).toBeRefused('TOO_LARGE', 1000);
  expect(tryParseMillis('1s'.padEnd(1001))).toBeUndefined();
});

test('a default unit does not settle a clock', () => {
  expect(() => parseMillis('10:43', { defaultUnit: 'minutes' })).toBeRefused('AMBIGUOUS');
  expect(parseMillis('10:43', { defaultUnit: 'hours', clock: 'm:ss' })).toBe(643_000);
});

test('a result past 2^53 is refused', () => {
  expect(() => parseMillis('999999999999 weeks')).toBeRefused('OUT_OF_RANGE');
});

test('decimals are exact', () => {
  expect(parseMillis('1.1 hours')).toBe(3_960_000);
  fc.assert(
    fc.property(fc.nat(99_999), (n) => {
      expect(
        parseMillis(`${Math.floor(n / 10_000)}.${String(n % 10_000).padStart(4, '0')} h`),
      ).toBe(n * 360);
    }),
  );
});

test('fields are right in Luxon across the end of a month and a clock change', () => {
  const plus = (start, text) =>
    DateTime.fromISO(start, { zone: 'Europe/Berlin' })
      .plus(parseDuration(text))
      .toFormat('yyyy-MM-dd HH:mm');
  expect(plus('2024-01-31T09:00', '1 month')).toBe('2024-02-29 09:00');
  expect([plus('2024-03-30T12:00', '1 day'), plus('2024-03-30T12:00', '24 hours')]).toEqual([
    '2024-03-31 12:00',
    '2024-03-31 13:00',
  ]);
});
