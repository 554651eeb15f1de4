import { formatDuration, parseDuration, parseMillis, sumDurations } from '@spanwise/duration-parse';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const STYLES = ['narrow', 'short', 'long', 'clock', 'iso'];

test.each([
  [5_400_000, ['1h 30m', '1 hr 30 min', '1 hour 30 minutes', '1:30:00', 'PT1H30M']],
  [0, ['0s', '0 sec', '0 seconds', '0:00:00', 'PT0S']],
  [
    -90_000_500,
    [
      '-1d 1h 500ms',
      '-1 day 1 hr 500 ms',
      '-1 day 1 hour 500 milliseconds',
      '-25:00:00.5',
      '-PT25H0.5S',
    ],
  ],
  [
    { years: 1, minutes: 6 },
    ['1y 6min', '1 yr 6 min', '1 year 6 minutes', '1 year, 0:06:00', 'P1YT6M'],
  ],
  [
    { days: -1, hours: 2 },
    ['-1d +2h', '-1 day +2 hr', '-1 day +2 hours', '-1 day, +2:00:00', 'P-1DT2H'],
  ],
])('writes %j in each style', (duration, texts) => {
  expect(STYLES.map((style) => formatDuration(duration, { style }))).toEqual(texts);
});

test.each([
  [7 * 864e5, { units: ['days', 'hours', 'minutes', 'seconds'], keepZeros: true }, '7d 0h 0m 0s'],
  [{ weeks: 1, days: 1 }, { units: ['hours'] }, '192h'],
  [3_580_000, { units: ['hours', 'minutes'] }, '1h'],
  [3_580_000, { units: ['hours', 'minutes'], round: 'floor' }, '59m'],
  [-1, { units: ['minutes'], round: 'ceil' }, '0m'],
  [{ months: 18, days: 8 }, { units: ['years', 'months', 'weeks', 'days'] }, '1y 6mo 1w 1d'],
  [{ days: 400 }, { units: ['years', 'days'], calendarUnits: 'average' }, '1y 35d'],
  [5_403_000, { style: 'clock', units: ['minutes', 'seconds'] }, '90:03'],
])('writes %j with %j', (duration, options, text) => {
  expect(formatDuration(duration, { style: 'narrow', ...options })).toBe(text);
});

test('refuses to turn months into days unasked, and what is no duration', () => {
  expect(() => formatDuration({ months: 1 }, { units: ['days'] })).toBeRefused('AMBIGUOUS');
  expect(() => formatDuration(NaN)).toBeRefused('INVALID_VALUE');
  expect(() => formatDuration(new Date())).toBeRefused('INVALID_ARGUMENT');
});

test('milliseconds read back in every style', () => {
  const millis = fc.oneof(
    fc.maxSafeInteger(),
    fc.integer().map((nanos) => nanos / 1e6),
  );
  fc.assert(
    fc.property(millis, fc.constantFrom(...STYLES), fc.boolean(), (given, style, keepZeros) => {
      expect(parseMillis(formatDuration(given, { style, keepZeros }))).toBe(given);
    }),
    { numRuns: 2000 },
  );
});

test('fields read back in every style', () => {
  const amount = fc.integer({ min: -2000, max: 2000 }).filter(Boolean);
  const names = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'];
  const fields = fc.record(Object.fromEntries(names.map((name) => [name, amount])), {
    requiredKeys: [],
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(fields, fc.constantFrom(...STYLES), (given, style) => {
      const read = parseDuration(formatDuration(given, { style }));
      // A clock and ISO 8601 have no place for 90 minutes or 1,500 ms, and carry them.
      if (style === 'clock' || style === 'iso')
        expect(sumDurations([read])).toEqual(sumDurations([given]));
      else expect(read).toEqual(given);
    }),
    { numRuns: 2000 },
  );
});
