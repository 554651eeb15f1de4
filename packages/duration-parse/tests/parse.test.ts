import {
  parseDuration,
  parseDurationRange,
  parseMillis,
  sumDurations,
  tryParseDuration,
  tryParseDurationRange,
  tryParseMillis,
  unitsForLocale,
} from '@spanwise/duration-parse';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';

const MINUTE = 60_000;

describe('one duration', () => {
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
    ['2:03:04:05', { days: 2, hours: 3, minutes: 4, seconds: 5 }],
  ])('%s', (text, fields) => {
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
    ['2 hours ago', 'INVALID_TEXT', 8],
    ['1h,', 'INVALID_TEXT', 3],
    ['1:5:00', 'INVALID_TEXT', 0],
    ['1:00:00 min', 'INVALID_TEXT', 0],
    ['two quarters', 'AMBIGUOUS', 12],
    ['half', 'AMBIGUOUS', 4],
    ['a second half', 'INVALID_TEXT', 13],
    ['99999999999999999 s', 'OUT_OF_RANGE', 0],
    ['1s'.padEnd(1001), 'TOO_LARGE', 1000],
  ])('case %# is refused', (text, code, position) => {
    expect(() => parseDuration(text)).toBeRefused(code, position);
    expect(tryParseMillis(text)).toBeUndefined();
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

  test('is right in Luxon across the end of a month and a clock change', () => {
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
});

describe('any text', () => {
  const tokens = fc.constantFrom(
    ...'1 20 05 0 . , : - + / ½ h m M s d w y mo ms min hours P T @ and a half to or between ago µs'.split(
      ' ',
    ),
    ' ',
    ' ',
    '  ',
  );
  const text = fc.oneof(fc.string({ unit: tokens, maxLength: 9 }), fc.string({ unit: 'binary' }));

  test('gives finite fields or a refusal', () => {
    fc.assert(
      fc.property(text, (given) => {
        const range = tryParseDurationRange(given);
        expect(
          [tryParseDuration(given), range?.min, range?.max]
            .flatMap((fields) => Object.values(fields ?? {}))
            .every(Number.isFinite),
        ).toBe(true);
      }),
      { numRuns: 10_000 },
    );
  });

  test('has the same milliseconds with and without the fast path', () => {
    const part = fc.tuple(
      fc.constantFrom('1', '30', '007', '1.5', '0.07', '1.', '9007199254741'),
      fc.constantFrom('', ' '),
      fc.constantFrom(...'w d h m s ms mo y u us hr mins x'.split(' '), ''),
      fc.constantFrom('', '', ' ', ', ', ','),
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
        const given = parts.flat().join('');
        expect(tryParseMillis(given)).toBe(tryParseMillis(given, {}));
      }),
      { numRuns: 10_000 },
    );
  });
});

describe('ranges', () => {
  test.each([
    ['10 mins - 20 mins', '[10, 20]'],
    ['1 min - 10 mins', '[1, 10]'],
    ['10 mins - 1 hour 30 mins', '[10, 90]'],
    ['1 hour 10 mins - 3 hours', '[70, 180]'],
    ['twenty-five to thirty minutes', '[25, 30]'],
    ['twenty-five minutes', '[25, 25]'],
    ['between 1 hour and 30 minutes and 2 hours', '[90, 120]'],
    ['1:30-2:00 h', '[90, 120]'],
    ['2 or more hours', '[120, Infinity)'],
    ['more than 1h', '(60, Infinity)'],
    ['under 5 min', '[0, 5)'],
    ['5 min or less', '[0, 5]'],
    ['PT1M - PT2M', '[1, 2]'],
  ])('%s', (text, minutes) => {
    expect(
      String(parseDurationRange(text).toRange()).replace(/\d+/g, (millis) => millis / MINUTE),
    ).toBe(minutes);
    expect(parseDurationRange(String(parseDurationRange(text)))).toEqual(parseDurationRange(text));
  });

  test('a plus opens a range only after a number or at the end', () => {
    expect(
      ['2+ h', '2h+', '2 hours +', '2h+ half an hour'].map(
        (text) => tryParseDurationRange(text)?.min,
      ),
    ).toEqual([{ hours: 2 }, { hours: 2 }, { hours: 2 }, undefined]);
  });

  test('a reversed range is refused', () => {
    expect(() => parseDurationRange('1 hour 10 mins - 40 mins')).toBeRefused('REVERSED_RANGE', 15);
    expect(() => parseDurationRange('2 hours -30 minutes')).toBeRefused('REVERSED_RANGE');
  });

  test('has takes text, fields and milliseconds, and never guesses at a month', () => {
    const notice = parseDurationRange('2 weeks to 1 month');
    expect(['13 days', { days: 28 }, 32 * 864e5, 'P1M'].map((each) => notice.has(each))).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(() => notice.has('30 days')).toBeRefused('AMBIGUOUS');
    expect(() => notice.toRange()).toBeRefused('AMBIGUOUS');
    expect(notice.toRange({ calendarUnits: 'average' }).end).toBe(2_629_746_000);
  });
});

test('sums carry time, but keep days and months apart', () => {
  expect(sumDurations(['10min 43s', '32min 30s'])).toEqual({ minutes: 43, seconds: 13 });
  expect(sumDurations(['1 day 20 h', { hours: 4.5, months: 1 }, -1000])).toEqual({
    months: 1,
    days: 1,
    hours: 24,
    minutes: 29,
    seconds: 59,
  });
  expect(() => sumDurations([{ hour: 1 }])).toBeRefused('INVALID_ARGUMENT');
});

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
