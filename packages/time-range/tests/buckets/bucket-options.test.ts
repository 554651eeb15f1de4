import {
  bucketOf,
  groupByTime,
  measureByBucket,
  slotsIn,
  splitByBucket,
} from '@spanwise/time-range';
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { expect, test } from 'vitest';
import { CHANGES, HOUR } from '../fixtures.js';

const local = (time) => time.toFormat("yyyy-MM-dd'T'HH:mm").replace('T00:00', '');

test.each([
  ['2024-03-13', { every: 'week', weekStart: 'sun' }, '2024-03-10', '2024-03-17'],
  ['2024-03-09', { every: { weeks: 1 }, weekStart: 6 }, '2024-03-09', '2024-03-16'],
  ['2024-03-13', { every: 'month', weekStart: 'sun' }, '2024-03-01', '2024-04-01'],
  ['2024-03-13', { every: { days: 14 }, anchor: '2024-01-05' }, '2024-03-01', '2024-03-15'],
  ['2024-01-04', { every: { weeks: 2 }, anchor: '2024-01-05' }, '2023-12-22', '2024-01-05'],
  ['2024-03-13', { every: 'month', anchor: '2024-01-31' }, '2024-02-29', '2024-03-31'],
  ['2023-11-30', { every: { months: 2 }, anchor: '2024-01-31' }, '2023-11-30', '2024-01-31'],
  ['2024-03-13', { every: 'year', anchor: '2020-04-06' }, '2023-04-06', '2024-04-06'],
  ['2024-08-13', { every: { months: 6 } }, '2024-07-01', '2025-01-01'],
  ['2024-03-13', { every: Duration.fromObject({ days: 1 }) }, '2024-03-13', '2024-03-14'],
  [
    '2024-03-10',
    { every: 'day', anchor: '2024-01-01T06:00' },
    '2024-03-09T06:00',
    '2024-03-10T06:00',
  ],
  [
    '2024-03-10',
    { every: { hours: 8 }, anchor: '2024-01-01T06:00' },
    '2024-03-09T22:00',
    '2024-03-10T06:00',
  ],
])('%s with %j is in the bucket from %s to %s', (instant, options, begin, end) => {
  const bucket = bucketOf(instant, { ...options, zone: 'America/New_York' });
  expect([local(bucket.begin), local(bucket.end)]).toEqual([begin, end]);
});

test('an anchor on a day whose midnight was skipped still means midnight', () => {
  const options = { every: { days: 2 }, anchor: '2017-10-15', zone: 'America/Sao_Paulo' };
  expect(local(bucketOf('2017-10-18', options).begin)).toBe('2017-10-17');
});

test('every bucket function counts from the anchor', () => {
  const options = { every: { days: 14 }, anchor: '2024-01-05' };
  const window = ['2023-12-22', '2024-01-19'];
  const begins = (buckets) => buckets.map(({ begin }) => local(begin));
  for (const buckets of [
    splitByBucket(window, options),
    slotsIn(window, { ...options, length: { days: 14 } }),
    measureByBucket(window, options).map(([bucket]) => bucket),
    groupByTime(['2024-01-18', '2024-01-04'], (day) => day, options).map(([bucket]) => bucket),
  ])
    expect(begins(buckets)).toEqual(['2023-12-22', '2024-01-05']);
});

test.each([
  [{ every: { weeks: 2 } }, 'INVALID_ARGUMENT'],
  [{ every: { months: 5 } }, 'INVALID_ARGUMENT'],
  [{ every: { months: 1, days: 1 }, anchor: 0 }, 'INVALID_ARGUMENT'],
  [{ every: { days: 1.5 }, anchor: 0 }, 'INVALID_ARGUMENT'],
  [{ every: { days: -2 }, anchor: 0 }, 'INVALID_ARGUMENT'],
  [{ every: 'week', weekStart: 8 }, 'INVALID_ARGUMENT'],
  [{ every: 'week', anchor: 'soon' }, 'INVALID_VALUE'],
  [{ every: { weeks: 2 }, anchor: '2024-01-05', weekStart: 'sun' }, 'AMBIGUOUS'],
  [{ every: { days: 1e15 }, anchor: 0 }, 'OUT_OF_RANGE'],
  [{ every: { months: 1e15 }, anchor: 0 }, 'OUT_OF_RANGE'],
])('%j is refused', (options, code) => {
  expect(() => bucketOf(0, options)).toBeRefused(code);
});

test('agrees with counting days from the anchor, around clock changes', () => {
  fc.assert(
    fc.property(
      // St John's shows the old day again inside the new one, which the other tests cover.
      fc.constantFrom(...CHANGES.slice(0, -1)),
      fc.integer({ min: -72, max: 72 }),
      fc.integer({ min: -400, max: 400 }),
      fc.constantFrom('days', 'weeks', 'months'),
      fc.integer({ min: 1, max: 14 }),
      ([zone, change], hours, daysAway, unit, count) => {
        const instant = DateTime.fromMillis(Date.parse(change) + hours * HOUR, { zone });
        const anchor = DateTime.fromISO(change, { zone: 'UTC' })
          .startOf('day')
          .plus({ days: daysAway });
        const dayOf = (n) => anchor.plus({ [unit]: n * count }).toISODate();
        let n = 0;
        while (dayOf(n) > instant.toISODate()) n--;
        while (dayOf(n + 1) <= instant.toISODate()) n++;
        const bucket = bucketOf(instant, { every: { [unit]: count }, anchor: anchor.toISODate() });
        for (const [edge, day] of [
          [bucket.begin, dayOf(n)],
          [bucket.end, dayOf(n + 1)],
        ]) {
          expect(edge.toISODate() >= day).toBe(true);
          expect(DateTime.fromMillis(edge - 1, { zone }).toISODate() < day).toBe(true);
        }
      },
    ),
    { numRuns: 150 },
  );
});
