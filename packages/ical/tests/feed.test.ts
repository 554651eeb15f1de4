import { TEMPORALS } from '@spanwise/config/temporal';
import { equalityTester, expandRule, parseIcal } from '@spanwise/ical';
import { IntervalSet } from '@spanwise/interval-set';
import { days, range } from '@spanwise/range-core';
import fc from 'fast-check';
import { DateTime, Interval } from 'luxon';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { calendar, event, short, YEAR } from './fixtures.js';

const zone = 'Europe/Berlin';
const feedOf = (...parts) => parseIcal(calendar(...parts), { zone });
const from = (hour, hours, ...lines) =>
  event(`DTSTART:20250106T${hour}0000`, `DURATION:PT${hours}H`, ...lines);
const at = (hour) => `2025-01-06T${hour}:00`;
const spansIn = (set) => Array.from(set, ({ begin, end }) => `${short(begin)} to ${short(end)}`);

describe('occurrences', () => {
  test('have the fields of their event, and a hidden line', () => {
    const [found] = feedOf(event('UID:a', 'SUMMARY:Off', 'DTSTART:20250106')).occurrences(YEAR);
    expect({ ...found, start: found.start.toISO(), end: found.end.toISO() }).toEqual({
      start: '2025-01-06T00:00:00.000+01:00',
      end: '2025-01-07T00:00:00.000+01:00',
      isAllDay: true,
      isBusy: true,
      showAs: 'busy',
      attendees: [],
      uid: 'a',
      summary: 'Off',
    });
    expect(found.line).toBe(2);
  });

  test('come by start and then by end, whole, if they overlap the half-open window', () => {
    const parts = [
      from(11, 3),
      from(11, 1),
      from(11, 1),
      from('09', 2),
      from('09', 1),
      from(12, 1),
      from(10, 0),
      from(12, 0),
    ];
    const found = feedOf(...parts).occurrences([at(10), at(12)]);
    expect(found.map(({ start, end }) => `${start.hour}-${end.hour}`).join(' ')).toBe(
      '9-11 10-10 11-12 11-12 11-14',
    );
  });

  test('follow the ends of a range, and the gaps of a set', () => {
    const feed = feedOf(from(10, 0, 'RRULE:FREQ=HOURLY'));
    const hoursIn = (window) => feed.occurrences(window).map(({ start }) => start.hour);
    const instant = (hour) => DateTime.fromISO(at(hour), { zone });
    expect(hoursIn(range(instant(10), instant(12)))).toEqual([10, 11, 12]);
    expect(
      hoursIn(
        IntervalSet.from([
          [instant(10), instant(11)],
          [instant(13), instant(15)],
        ]),
      ),
    ).toEqual([10, 13, 14]);
    expect(hoursIn([at(10), at(10)])).toEqual([]);
  });

  test('of a long series are found from before the window', () => {
    const feed = feedOf(event('DTSTART:20000101', 'DURATION:P400D', 'RRULE:FREQ=YEARLY'));
    expect(feed.occurrences([at(10), at(11)]).map(({ start }) => start.year)).toEqual([2024, 2025]);
  });
});

test('busy time is joined and clipped, without what is cancelled or transparent', () => {
  const feed = feedOf(
    from('08', 2),
    from(10, 1, 'STATUS:TENTATIVE'),
    from(12, 1, 'STATUS:CANCELLED'),
    from(14, 1, 'TRANSP:TRANSPARENT'),
    event('DTSTART:20250107'),
  );
  const window = [at('09'), '2025-01-07T12:00'];
  expect(spansIn(feed.busy(window))).toEqual([
    '01-06 09:00 to 01-06 11:00',
    '01-07 00:00 to 01-07 12:00',
  ]);
  expect(feed.occurrences(window)).toHaveLength(4);
  expect(feedOf().busy(window).isEmpty).toBe(true);
});

test('where narrows busy time, and sees the busy occurrences in order', () => {
  const feed = feedOf(
    from(12, 1),
    from(10, 1, 'STATUS:TENTATIVE'),
    from(14, 1, 'TRANSP:TRANSPARENT'),
  );
  const seen = [];
  const where = ({ start, showAs }) => seen.push(start.hour) && showAs !== 'tentative';
  expect(spansIn(feed.busy(YEAR, { where }))).toEqual(['01-06 12:00 to 01-06 13:00']);
  expect(seen).toEqual([10, 12]);
  expect(() => feed.busy(YEAR, { where: 'busy' })).toBeRefused('INVALID_ARGUMENT');
});

describe('upcoming', () => {
  test('begins with what is under way, and leaves out what is just over', () => {
    const feed = feedOf(from(12, 1), from('09', 1), from('08', 3), from(10, 0), from('09', 0));
    expect(Array.from(feed.upcoming(at(10)), ({ start }) => start.hour)).toEqual([8, 10, 12]);
    expect(() => feed.upcoming('soon')).toBeRefused('INVALID_VALUE');
  });

  test('takes no more of endless series than is asked for', () => {
    const feed = feedOf(from(10, 0, 'RRULE:FREQ=SECONDLY'), from(10, 0, 'RRULE:FREQ=YEARLY'));
    const [a, b, c] = feed.upcoming('2300-01-06T10:00');
    expect([a, b, c].map(({ start }) => start.toFormat('y HH:mm:ss'))).toEqual([
      '2300 10:00:00',
      '2300 10:00:00',
      '2300 10:00:01',
    ]);
  });

  test('ends when the series have no more, and crosses any gap', () => {
    const feed = feedOf(
      from(10, 1, 'RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30'),
      from(10, 1, 'RRULE:FREQ=DAILY', 'EXRULE:FREQ=DAILY'),
      from(10, 1, 'RRULE:FREQ=YEARLY;INTERVAL=900;COUNT=2'),
    );
    expect(Array.from(feed.upcoming('2025-02-01'), ({ start }) => start.year)).toEqual([2925]);
  });

  test('gives what occurrences gives', () => {
    const lines = fc.subarray([
      'DURATION:P2DT1H',
      'RRULE:FREQ=WEEKLY;BYDAY=SU,MO;COUNT=9',
      'RRULE:FREQ=MINUTELY;INTERVAL=25;BYHOUR=1,2,3;BYDAY=SU;UNTIL=20250407T000000Z',
      'EXRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=SU;UNTIL=20250410',
      'EXDATE;VALUE=DATE:20250324',
      'RDATE;VALUE=PERIOD:20250301T000000Z/P30D,20250331T003000Z/PT5H',
    ]);
    const overrides = fc.subarray([
      event('UID:0', 'RECURRENCE-ID:20250317T023000', 'DTSTART:20250329T100000'),
      event(
        'UID:1',
        'RECURRENCE-ID;RANGE=THISANDFUTURE:20250317T023000',
        'DTSTART:20250324T024000',
      ),
    ]);
    const series = fc.array(lines, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(series, overrides, fc.nat(40 * 24), (all, changes, hours) => {
        const events = all.map((each, i) => event(`UID:${i}`, 'DTSTART:20250316T023000', ...each));
        const feed = feedOf(...events, ...changes);
        const begin = Date.UTC(2025, 2, 10, hours);
        const keysOf = (list) => Array.from(list, (each) => [+each.start, +each.end, each.line]);
        expect(keysOf(feed.upcoming(begin))).toEqual(keysOf(feed.occurrences([begin, YEAR[1]])));
      }),
      { numRuns: 100 },
    );
  });
});

test('daysIn lists each day of the all-day events of a year once', () => {
  const feed = feedOf(
    event('DTSTART:20241230', 'DTEND:20250103', 'TRANSP:TRANSPARENT'),
    event('DTSTART:19900101', 'RRULE:FREQ=YEARLY'),
    event('DTSTART:20251231', 'DURATION:P2D'),
    event('DTSTART:20250501', 'STATUS:CANCELLED'),
    from(10, 48),
  );
  expect(feed.daysIn(2025)).toEqual(['2025-01-01', '2025-01-02', '2025-12-31']);
  expect(feed.daysIn(1989)).toEqual([]);
  expect(() => feed.daysIn('2025')).toBeRefused('INVALID_ARGUMENT');
  expect(() => feed.daysIn(1e9)).toBeRefused('OUT_OF_RANGE');
});

test('isEndless says whether a series goes on for ever', () => {
  const isEndless = (...lines) => feedOf(from(10, 1, ...lines)).isEndless;
  expect(isEndless('RRULE:FREQ=DAILY')).toBe(true);
  expect(isEndless('RRULE:FREQ=DAILY', 'STATUS:CANCELLED')).toBe(false);
  expect(isEndless('RRULE:FREQ=DAILY;COUNT=9')).toBe(false);
  expect(isEndless()).toBe(false);
});

describe('windows', () => {
  const feed = feedOf(from(10, 1, 'RRULE:FREQ=DAILY'));
  const [begin, end] = ['2025-01-07T00:00+01:00', '2025-01-09T00:00+01:00'];
  const TWO_DAYS = ['01-07 10:00 to 01-07 11:00', '01-08 10:00 to 01-08 11:00'];

  test.each([
    ['Dates', [new Date(begin), new Date(end)]],
    ['milliseconds', [Date.parse(begin), Date.parse(end)]],
    ['start and end', { start: begin, end: new Date(end) }],
    [
      'a list in any order',
      [
        ['2025-01-08', end],
        [begin, '2025-01-08T12:00'],
        ['2025-01-07T01:00', '2025-01-07T02:00'],
      ],
    ],
    ['an Interval', Interval.fromISO(`${begin}/${end}`)],
    ['a range of days', range('2025-01-07', '2025-01-08', { domain: days })],
  ])('may be %s', (_, window) => {
    expect(spansIn(feed.busy(window))).toEqual(TWO_DAYS);
  });

  test.each(TEMPORALS)('and starts may be values of %s', (_, Temporal) => {
    const zoned = (text) => Temporal.ZonedDateTime.from(`${text}[${zone}]`);
    const day = (text) => Temporal.PlainDate.from(text);
    const now = zoned('2025-01-07T10:00:00.000000001');
    const [first] = feed.busy([now, Temporal.Instant.from(end)]);
    expect([first.begin.equals(now), first.end.hour]).toEqual([true, 11]);
    expect(feed.occurrences([zoned(begin), now]).map(({ start }) => start.day)).toEqual([7]);
    expect(expandRule('FREQ=DAILY', { start: now, within: YEAR })[0].hour).toBe(10);
    expect(feed.occurrences(range(day('2025-01-07'), day('2025-01-08')))).toHaveLength(2);
    const times = expandRule('FREQ=DAILY;COUNT=2', {
      start: zoned('2025-03-29T09:00'),
      within: YEAR,
    });
    expect(times[1].toISO()).toBe('2025-03-30T09:00:00.000+02:00');
  });

  test('that are endless or reversed are refused', () => {
    expect(() => feed.busy([begin, Infinity])).toBeRefused('TOO_LARGE');
    expect(() => feed.occurrences([-Infinity, end])).toBeRefused('TOO_LARGE');
    expect(() => feed.busy([end, begin])).toBeRefused('REVERSED_RANGE');
  });

  test('with too many occurrences are refused, naming the event that passes the limit', () => {
    const busy = feedOf(
      from(10, 1, 'UID:a', 'RRULE:FREQ=MINUTELY;INTERVAL=4'),
      from(10, 1, 'UID:b', 'RRULE:FREQ=MINUTELY;INTERVAL=4'),
    );
    expect(() => busy.busy(YEAR)).toThrow(/at most 200000 occurrences.*UID "b"/);
  });
});

describe('as a value', () => {
  const feed = feedOf(from(10, 1));

  test('a feed works inside a deep Proxy', () => {
    const deep = (value) =>
      Object(value) === value && !Object.isFrozen(value)
        ? new Proxy(value, { get: (target, key, self) => deep(Reflect.get(target, key, self)) })
        : value;
    const proxy = deep(feed);
    expect([proxy.zone, proxy.isEndless, proxy.daysIn(2025)]).toEqual([zone, false, []]);
    expect(spansIn(proxy.busy(YEAR))).toEqual(['01-06 10:00 to 01-06 11:00']);
  });

  test('feeds are equal only with the same text and zone, whatever they were asked', () => {
    feed.busy(YEAR);
    expect(feed).toStrictEqual(feedOf(from(10, 1)));
    expect(equalityTester(feed, feedOf(from(10, 1)))).toBe(true);
    for (const other of [feedOf(from(11, 1)), parseIcal(calendar(from(10, 1))), range(1, 2)]) {
      expect(feed).not.toEqual(other);
      assert.notDeepEqual(feed, other);
      expect(equalityTester(feed, other)).toBe(false);
    }
  });

  test('a feed shows its zone, not its text', () => {
    expect(inspect(feed)).toBe('IcalFeed<Europe/Berlin>');
  });
});

test('upcoming gives the same occurrences as a window, in a feed of very many series', () => {
  const series = Array.from({ length: 2100 }, (_, i) =>
    event(
      `UID:${i}`,
      `DTSTART;TZID=Europe/Berlin:202503${20 + (i % 9)}T0${i % 4}3000`,
      'DURATION:P2D',
      'RRULE:FREQ=DAILY;INTERVAL=2;COUNT=4',
    ),
  );
  const moved = event(
    'UID:2099',
    'RECURRENCE-ID;RANGE=THISANDFUTURE:20250324T023000Z',
    'DTSTART:20250328T013000Z',
  );
  const many = parseIcal(calendar(...series, moved));
  const keysOf = (list) => Array.from(list, ({ uid, start }) => `${uid} ${+start}`);
  expect(keysOf(many.upcoming('2025-03-26'))).toEqual(
    keysOf(many.occurrences(['2025-03-26', YEAR[1]])),
  );
});

describe('a file that names no zone', () => {
  const text = calendar(
    event('DTSTART;VALUE=DATE:20270309'),
    event('DTSTART:20270311T090000', 'DURATION:PT1H'),
  );
  const weekIn = (zone) =>
    ['2027-03-08', '2027-03-13'].map((day) => DateTime.fromISO(day, { zone }));

  test('has its all-day events and floating times in the zone of each window', () => {
    const feed = parseIcal(text);
    for (const zone of ['America/Los_Angeles', 'Asia/Tokyo', 'UTC']) {
      const week = weekIn(zone);
      const starts = ['2027-03-09T00:00', '2027-03-11T09:00'].map((time) =>
        DateTime.fromISO(time, { zone }).toISO(),
      );
      expect(Array.from(feed.busy(week), ({ start }) => start.toISO())).toEqual(starts);
      expect(feed.occurrences(week).map(({ start }) => start.toISO())).toEqual(starts);
      expect(Array.from(feed.upcoming(week[0]), ({ start }) => start.toISO())).toEqual(starts);
    }
  });

  test("is read on the system's clock for Dates, and in UTC for text", () => {
    const startIn = (window) => parseIcal(text).occurrences(window)[0].start.toJSDate();
    expect(startIn([new Date(2027, 2, 8), new Date(2027, 2, 13)])).toEqual(new Date(2027, 2, 9));
    expect(startIn(['2027-03-08', '2027-03-13'])).toEqual(new Date('2027-03-09'));
  });

  test('refuses an event that runs backwards in the zone of a window alone', () => {
    const feed = parseIcal(calendar(event('DTSTART:20270309T090000', 'DTEND:20270309T100000Z')));
    expect(() => feed.occurrences(weekIn('America/Los_Angeles'))).toBeRefused('REVERSED_RANGE');
  });

  test('keeps the zone of its options, and tells of a bad event once', () => {
    const [first] = parseIcal(text, { zone }).occurrences(weekIn('Asia/Tokyo'));
    expect(first.start.toISO()).toBe('2027-03-09T00:00:00.000+01:00');
    const errors = [];
    const feed = parseIcal(calendar(event('DTSTART:20270309'), event('DTSTART:soon')), {
      onInvalid: (error) => errors.push(error),
    });
    expect([feed.occurrences(weekIn('Asia/Tokyo')).length, errors.length]).toEqual([1, 1]);
  });
});
