import { IntervalSet } from '@spanwise/interval-set';
import { dateTimes, fromInterval, toInterval } from '@spanwise/time-range';
import { DateTime, Interval, Settings } from 'luxon';
import { describe, expect, test } from 'vitest';
import { MINUTE } from '../fixtures.js';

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

  test('parses microseconds only if it is told which way to round', () => {
    const text = '{["2024-03-12 14:00:00.123456+00",)}';
    const domain = dateTimes('UTC');
    expect(() => IntervalSet.parse(text, { domain })).toThrow(/round: 'floor'/);
    expect(IntervalSet.parse(text, { domain, round: 'floor' }).min.millisecond).toBe(123);
    expect(IntervalSet.parse(text, { domain, round: 'ceil' }).min.millisecond).toBe(124);
  });

  test("converts Luxon's Interval", () => {
    const interval = Interval.after(DateTime.fromISO('2024-01-01', { zone: 'Asia/Tokyo' }), {
      days: 1,
    });
    expect(fromInterval(interval).has(interval.end)).toBe(false);
    expect(toInterval(fromInterval(interval)).equals(interval)).toBe(true);
  });
});

test('under includeEnd, an end that is a day is covered whole', () => {
  const options = { domain: dateTimes('America/Los_Angeles'), includeEnd: true };
  const leave = IntervalSet.from([{ start: '2027-03-13', end: '2027-03-14' }], options);
  expect([leave.has('2027-03-14T23:59'), leave.has('2027-03-15T00:00')]).toEqual([true, false]);
  expect(leave.measure).toBe(47 * 60 * MINUTE);
  const [meeting] = IntervalSet.from([['2027-03-13', '2027-03-14T00:00']], options);
  expect(meeting.max.toISO()).toBe('2027-03-14T00:00:00.000-08:00');
});

test("a zone keeps its one domain when Luxon's caches are reset", () => {
  const zone = 'Europe/Paris';
  const domain = dateTimes(zone);
  Settings.resetCaches();
  const ends = [9, 12].map((hour) => DateTime.fromObject({ year: 2024, hour }, { zone }));
  expect(IntervalSet.from([ends]).domain).toBe(domain);
});
