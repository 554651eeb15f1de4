import { IntervalSet } from '@spanwise/interval-set';
import {
  bucketOf,
  dateTimes,
  groupByTime,
  measureByBucket,
  splitByBucket,
} from '@spanwise/time-range';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CHANGES, HOUR, MINUTE, utc } from '../fixtures.js';

describe('buckets', () => {
  test('group rows', () => {
    const rows = [
      ['02T12:22', 11.4],
      ['01T11:17', 5.6],
      ['01T11:20', 3.8],
      ['01T11:22', 13.2],
      ['02T12:21', 3],
    ];
    const groups = groupByTime(rows, ([time]) => `2024-01-${time}`, { every: { minutes: 3 } });
    expect(groups.map(([, some]) => some.reduce((sum, [, value]) => sum + value, 0))).toEqual([
      5.6, 3.8, 13.2, 14.4,
    ]);
  });

  test('follow the local clock', () => {
    const hours = (instant, every, zone) =>
      bucketOf(instant, { every, zone }).measure / (60 * MINUTE);
    expect([
      hours('2024-03-31T12:00', 'day', 'Europe/Berlin'),
      hours('2024-10-27T12:00', 'week', 'Europe/Berlin'),
      hours('2024-11-05', 'quarter', 'UTC'),
    ]).toEqual([23, 169, 92 * 24]);
    expect(utc(bucketOf('2020-11-01T05:12Z', { every: 'day', zone: 'America/Havana' }).begin)).toBe(
      '2020-11-01T04:00:00Z',
    );
    expect(
      utc(bucketOf('2024-01-01T10:10Z', { every: 'hour', zone: 'Asia/Kathmandu' }).begin),
    ).toBe('2024-01-01T09:15:00Z');
    expect(
      splitByBucket(['2024-10-27T02:00', '2024-10-27T03:00'], {
        every: 'hour',
        zone: 'Europe/Berlin',
      }),
    ).toHaveLength(2);
  });

  test.each(CHANGES)('divide time without gap or overlap in %s around %s', (zone, change) => {
    const at = Date.parse(change);
    for (const every of ['hour', 'day', 'month', { minutes: 7 }, { hours: 6 }]) {
      const pieces = splitByBucket([at - 3000 * MINUTE, at + 3000 * MINUTE], { every, zone });
      expect(pieces.reduce((sum, piece) => sum + piece.measure, 0)).toBe(6000 * MINUTE);
      for (const piece of pieces.slice(1, -1)) {
        for (const inside of [+piece.begin, +piece.end - 1])
          expect(bucketOf(inside, { every, zone }).equals(piece)).toBe(true);
      }
    }
  });

  test('refuse bad sizes and too many', () => {
    for (const every of ['fortnight', { days: 2 }, { minutes: 0 }, { hours: 25 }, 5])
      expect(() => bucketOf(0, { every })).toBeRefused('INVALID_ARGUMENT');
    expect(() => splitByBucket([0, Infinity], { every: 'year' })).toBeRefused('TOO_LARGE');
  });
});

describe('measureByBucket', () => {
  const down = IntervalSet.from(
    [
      ['2024-01-31T23:00', '2024-02-01T02:00'],
      ['2024-04-10T00:00', '2024-04-10T05:00'],
    ],
    { domain: dateTimes('Europe/Paris') },
  );
  const byMonth = (set, options) =>
    measureByBucket(set, { every: 'month', ...options }).map(
      ([bucket, ms]) => `${bucket.begin.toISODate()} ${ms / HOUR}`,
    );

  test("covers the set's span, empty buckets too", () => {
    expect(byMonth(down)).toEqual(['2024-01-01 1', '2024-02-01 2', '2024-03-01 0', '2024-04-01 5']);
    expect(byMonth(IntervalSet.from([]))).toEqual([]);
  });

  test('gives whole buckets, and counts only time inside within', () => {
    expect(byMonth(down, { within: ['2024-02-01T01:00', '2024-04-01'] })).toEqual([
      '2024-02-01 1',
      '2024-03-01 0',
    ]);
    expect(byMonth(IntervalSet.from([]), { within: ['2024-02-10', '2024-02-11'] })).toEqual([
      '2024-02-01 0',
    ]);
  });

  test('takes an endless set only with within', () => {
    expect(byMonth(down.complement(), { within: ['2024-03-01', '2024-04-01'] })).toEqual([
      '2024-03-01 743',
    ]);
    expect(() => byMonth(down.complement())).toBeRefused('TOO_LARGE');
    expect(() => byMonth(down, { every: { seconds: 1 } })).toBeRefused('TOO_LARGE');
  });

  test('agrees with measuring each piece, around clock changes', () => {
    const pair = fc.tuple(fc.integer({ min: -3000, max: 3000 }), fc.nat(2000));
    const every = fc.constantFrom('hour', 'day', 'week', { minutes: 100 });
    fc.assert(
      fc.property(
        fc.constantFrom(...CHANGES),
        fc.array(pair),
        pair,
        every,
        ([zone, change], pairs, window, every) => {
          const place = ([from, length]) =>
            [from, from + length].map((n) => Date.parse(change) + n * MINUTE);
          const set = IntervalSet.from(pairs.map(place), { domain: dateTimes(zone) });
          const within = place(window);
          expect(
            measureByBucket(set, { every, zone, within }).map(([bucket, ms]) => [
              String(bucket),
              ms,
            ]),
          ).toEqual(
            splitByBucket(within, { every, zone }).map((piece) => [
              String(bucketOf(piece.begin, { every, zone })),
              set.intersection(piece).measure,
            ]),
          );
        },
      ),
      { numRuns: 100 },
    );
  });
});

test('measureByBucket goes by the zone of within where the set has none', () => {
  const within = ['2024-03-01T00:00+01:00[Europe/Paris]', '2024-04-01T00:00+02:00[Europe/Paris]'];
  const rows = measureByBucket([new Date('2024-03-12T08:00Z'), new Date('2024-03-12T09:00Z')], {
    every: 'month',
    within,
  });
  expect(rows.map(([month, ms]) => [month.begin.toISO(), ms])).toEqual([
    ['2024-03-01T00:00:00.000+01:00', 3_600_000],
  ]);
});
