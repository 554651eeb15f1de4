import { range } from '@spanwise/range-core';
import { bucketOf, dateTimes } from '@spanwise/time-range';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { utc } from './fixtures.js';

describe('instants', () => {
  test.each([
    ['2024-11-03T01:30', '2024-11-03T05:30:00Z'],
    ['2024-03-10T02:30', '2024-03-10T07:30:00Z'],
    ['2024-01-08', '2024-01-08T05:00:00Z'],
    ['2024-W02-1', '2024-01-08T05:00:00Z'],
    ['20240108T120000+0100', '2024-01-08T11:00:00Z'],
    ['2024-01-08 12:00:00.123456Z', '2024-01-08T12:00:00.123Z'],
    [0, '1970-01-01T00:00:00Z'],
  ])('reads %s in New York', (given, instant) => {
    expect(utc(range(given, given, { domain: dateTimes('America/New_York') }).begin)).toBe(instant);
  });

  test('refuses impossible times', () => {
    for (const bad of [
      '2023-02-29',
      '10:30',
      '2024-01-01T25:00',
      'soon',
      NaN,
      new Date(NaN),
      DateTime.invalid('test'),
    ]) {
      expect(() => bucketOf(bad, { every: 'day' })).toBeRefused('INVALID_VALUE');
    }
  });
});

test('a DateTime with a fraction of a millisecond lies in the millisecond that it began', () => {
  const time = DateTime.fromMillis(3_599_999.75, { zone: 'UTC' });
  expect(utc(bucketOf(time, { every: 'hour' }).end)).toBe('1970-01-01T01:00:00Z');
  expect(range(time, time, { domain: dateTimes('UTC') }).begin.toMillis()).toBe(3_599_999);
});
