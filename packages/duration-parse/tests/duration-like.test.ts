import { TEMPORALS } from '@spanwise/config/temporal';
import {
  formatDuration,
  parseDurationRange,
  sumDurations,
  toTemporalFields,
} from '@spanwise/duration-parse';
import { Duration } from 'luxon';
import { describe, expect, test } from 'vitest';

const MAKERS = [
  ['Luxon', (fields) => Duration.fromObject(fields)],
  ...TEMPORALS.map(([name, Temporal]) => [name, (fields) => Temporal.Duration.from(fields)]),
];

describe.each(MAKERS)('a Duration of %s', (_, make) => {
  test('is taken wherever fields are', () => {
    const duration = make({ days: 1, minutes: 90 });
    expect(formatDuration(duration, { keepZeros: true })).toBe('1 day 90 min');
    expect(sumDurations([duration, '30 min'])).toEqual({ days: 1, hours: 2 });
    expect(parseDurationRange('1-2 days').has(duration)).toBe(true);
    expect(toTemporalFields(duration)).toEqual({ days: 1, minutes: 90 });
  });

  test('may be zero', () => {
    expect(formatDuration(make({ hours: 0 }))).toBe('0 sec');
  });
});

test.each(TEMPORALS)('the nanoseconds of %s are kept', (_, Temporal) => {
  const duration = Temporal.Duration.from('-PT1.000002003S');
  expect(formatDuration(duration, { style: 'iso' })).toBe('-PT1.000002003S');
  expect(toTemporalFields(duration)).toEqual({ seconds: -1, microseconds: -2, nanoseconds: -3 });
});

test("Luxon's quarters are three months, and its invalid Duration is refused", () => {
  expect(sumDurations([Duration.fromObject({ quarters: 2, months: 1 })])).toEqual({ months: 7 });
  expect(() => formatDuration(Duration.invalid('no'))).toBeRefused('INVALID_ARGUMENT');
});
