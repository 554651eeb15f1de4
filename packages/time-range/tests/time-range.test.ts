import { IntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import {
  bucketOf,
  dateTimes,
  fromInterval,
  groupByTime,
  monthContaining,
  monthsBetween,
  spansFromToggles,
  splitByBucket,
  toInterval,
  WeeklySchedule,
} from '@spanwise/time-range';
import fc from 'fast-check';
import { DateTime, Interval } from 'luxon';
import { describe, expect, test } from 'vitest';

const MINUTE = 60_000;
const utc = (time) => time.toUTC().toISO({ suppressMilliseconds: true });
// Skipped and repeated hours, half hours, midnights and a whole day.
const CHANGES = [
  ['Europe/Berlin', '2024-03-31T01:00Z'],
  ['Europe/Berlin', '2024-10-27T01:00Z'],
  ['America/Havana', '2020-11-01T05:00Z'],
  ['America/Sao_Paulo', '2017-10-15T03:00Z'],
  ['Australia/Lord_Howe', '2023-04-01T15:00Z'],
  ['Australia/Lord_Howe', '2020-10-03T15:30Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['America/St_Johns', '2006-10-29T02:31Z'],
];

test('this run has the system zone and the date that it was given', () => {
  expect([DateTime.now().zoneName, DateTime.utc().toISODate()]).toEqual([
    process.env.TZ,
    process.env.TODAY,
  ]);
});

describe('dateTimes', () => {
  test('keeps its zone, and mixes with other zones', () => {
    const paris = IntervalSet.from([['2024-01-01T09:00', '2024-01-01T17:00']], {
      domain: dateTimes('Europe/Paris'),
    });
    const common = paris.intersection(
      IntervalSet.from([['2024-01-01T09:00', '2024-01-01T17:00']], {
        domain: dateTimes('America/New_York'),
      }),
    );
    expect([common.min.toISO(), common.min.zoneName, common.measure]).toEqual([
      '2024-01-01T15:00:00.000+01:00',
      'Europe/Paris',
      120 * MINUTE,
    ]);
    expect(
      IntervalSet.fromJSON(JSON.parse(JSON.stringify(paris)), { domain: paris.domain }).equals(
        paris,
      ),
    ).toBe(true);
    expect(
      IntervalSet.parse(paris.format('postgres'), { domain: paris.domain }).equals(paris),
    ).toBe(true);
  });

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

  test('refuses unknown zones and impossible times', () => {
    expect(() => dateTimes('Mars/Olympus')).toBeRefused('UNKNOWN_ZONE');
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

  test("converts Luxon's Interval", () => {
    const interval = Interval.after(DateTime.fromISO('2024-01-01', { zone: 'Asia/Tokyo' }), {
      days: 1,
    });
    expect(fromInterval(interval).has(interval.end)).toBe(false);
    expect(toInterval(fromInterval(interval)).equals(interval)).toBe(true);
  });
});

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

describe('months', () => {
  test.each([
    ['2021-01-31', '2021-02-28', 'ceil', 1],
    ['2021-01-31', '2021-04-30', 'ceil', 3],
    ['2021-02-01', '2021-06-02', 'ceil', 5],
    ['2020-01-31', '2020-02-28', 'floor', 0],
    ['2020-01-31', '2020-02-29', 'floor', 1],
    ['2020-01-31', '2020-06-30', 'floor', 5],
    ['2020-03-15', '2020-01-20', 'floor', -2],
    ['2020-01-15T12:00', '2020-02-15T11:00', 'floor', 0],
    ['0001-01-01', '9999-01-01', 'floor', 119_976],
  ])('%s to %s, %s', (from, to, round, months) => {
    expect(monthsBetween(from, to, { round })).toBe(months);
  });

  test('the billing month', () => {
    const ends = ({ begin, end }) => [begin.toISODate(), end.toISODate()];
    expect(ends(monthContaining('2020-01-31', '2020-06-30'))).toEqual(['2020-06-30', '2020-07-31']);
    expect(ends(monthContaining('2019-12-30', '2020-02-29'))).toEqual(['2020-02-29', '2020-03-30']);
  });
});

test('toggles become spans', () => {
  const events = [
    { at: '2010-01-25', on: true },
    { at: '2009-12-20', on: true },
    { at: '2010-01-02', on: true },
    { at: '2010-01-10', on: false },
  ];
  expect(spansFromToggles(events).intersection(['2010-01-01', '2010-02-01']).measure).toBe(
    16 * 1440 * MINUTE,
  );
  expect(spansFromToggles(events, { until: '2010-01-05' })).toMatchObject({
    size: 1,
    measure: 16 * 1440 * MINUTE,
  });
  expect(spansFromToggles(events).measure).toBe(Infinity);
});

describe('WeeklySchedule', () => {
  const schedule = (hours, zone = 'UTC') => new WeeklySchedule({ zone, hours });

  test.each([
    ['09:00-22:30', '01T09:00', '01T22:30', true],
    ['09:00-22:30', '01T08:59', '01T22:30', false],
    ['09:00-22:30', '01T09:00', '01T22:31', false],
    ['09:00-22:30', '01T09:00', '02T22:30', false],
    ['12:30-01:00', '01T22:45', '02T00:30', true],
    ['12:30-01:00', '01T00:15', '01T00:45', true],
    ['12:30-01:00', '01T22:45', '02T01:30', false],
  ])('%s daily, from %s to %s', (window, from, to, holds) => {
    expect(schedule({ daily: [window] }).isSupersetOf([`2024-01-${from}`, `2024-01-${to}`])).toBe(
      holds,
    );
  });

  test('windows belong to the day on which they start', () => {
    const week = ['2024-01-01', '2024-01-08'];
    expect(schedule({ 'fri-mon': '22:00-07:00' }).has('2024-01-02T06:00')).toBe(true);
    expect(schedule({ 'fri-mon': '22:00-07:00' }).has('2024-01-05T06:00')).toBe(false);
    expect(schedule({ sat: '08:00-sun 22:00' }).within(week).measure).toBe(38 * 60 * MINUTE);
    expect(schedule({ 'Mon, 3': '16:00-24:00', mon: '15:00-17:00' }).within(week).measure).toBe(
      17 * 60 * MINUTE,
    );
  });

  test.each([
    [{ mon: ['9-5'] }, 'INVALID_TEXT'],
    [{ mon: ['09:00-24:01'] }, 'INVALID_TEXT'],
    [{ mon: ['24:00-02:00'] }, 'INVALID_TEXT'],
    [{ someday: ['09:00-17:00'] }, 'INVALID_TEXT'],
    [{ mon: ['09:00-09:00'] }, 'AMBIGUOUS'],
    [{ mon: [] }, 'NEVER_OPEN'],
  ])('refuses %j', (hours, code) => {
    expect(() => schedule(hours)).toBeRefused(code);
  });

  test('agrees with reading the wall clock, around clock changes', () => {
    const quarter = fc.nat(95).map((n) => n * 15);
    const clock = (minutes) =>
      `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
    fc.assert(
      fc.property(fc.constantFrom(...CHANGES), quarter, quarter, ([zone, change], open, close) => {
        fc.pre(open !== close);
        const instants = Array.from(
          { length: 80 },
          (_, i) => Date.parse(change) + (i - 40) * 15 * MINUTE,
        );
        const set = schedule({ daily: `${clock(open)}-${clock(close)}` }, zone).within([
          instants[0],
          instants[79] + 1,
        ]);
        const walls = instants
          .map((at) => DateTime.fromMillis(at, { zone }))
          .map(({ hour, minute }) => hour * 60 + minute);
        expect(instants.map((at) => set.has(at))).toEqual(
          walls.map((wall) =>
            open < close ? wall >= open && wall < close : wall >= open || wall < close,
          ),
        );
      }),
      { numRuns: 100 },
    );
  });
});
