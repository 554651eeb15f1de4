import { TEMPORALS } from '@spanwise/config/temporal';
import {
  formatDuration,
  parseDurationRange,
  sumDurations,
  toTemporalFields,
} from '@spanwise/duration-parse';
import dayjs from 'dayjs';
import durationPlugin from 'dayjs/plugin/duration.js';
import { Duration } from 'luxon';
import moment from 'moment';
import { describe, expect, test } from 'vitest';

dayjs.extend(durationPlugin);

const MAKERS = [
  ['Day.js', (fields) => dayjs.duration(fields)],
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

test.each([
  ['Moment', moment.duration],
  ['Day.js', dayjs.duration],
])('a duration of %s keeps its months and days apart from its time', (_, make) => {
  expect(formatDuration(make(90, 'minutes'))).toBe('1 hr 30 min');
  expect(formatDuration(make(-1500))).toBe('-1 sec 500 ms');
  expect(formatDuration(make(45, 'days'))).toBe('45 days');
  expect(formatDuration(make(0))).toBe('0 sec');
  expect(sumDurations([make(2, 'months'), make('PT2H'), '30 min'])).toEqual({
    months: 2,
    hours: 2,
    minutes: 30,
  });
  expect(parseDurationRange('1-2 hours').has(make(90, 'minutes'))).toBe(true);
  expect(toTemporalFields(make(90, 'minutes'))).toEqual({ hours: 1, minutes: 30 });
  expect(() => formatDuration(make(NaN))).toBeRefused('INVALID_ARGUMENT');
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
