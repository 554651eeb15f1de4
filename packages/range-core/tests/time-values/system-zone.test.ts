import { TEMPORALS } from '@spanwise/config/temporal';
import { range } from '@spanwise/range-core';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import { DateTime } from 'luxon';
import moment from 'moment-timezone';
import { describe, expect, test } from 'vitest';

dayjs.extend(utc);
dayjs.extend(timezone);

const SYSTEM = Intl.DateTimeFormat().resolvedOptions().timeZone;
const SHOWN = "yyyy-MM-dd'T'HH:mmZZ";
const [[, Temporal]] = TEMPORALS;

/** For each type: how to make a value in a zone, its milliseconds, and its text. */
const TYPES = [
  ['Day.js', dayjs.tz, Number, (value) => value.format('YYYY-MM-DDTHH:mmZ')],
  ['Moment', moment.tz, Number, (value) => value.format('YYYY-MM-DDTHH:mmZ')],
  [
    'Luxon',
    (text, zone) => DateTime.fromISO(text, { zone }),
    Number,
    (value) => value.toFormat(SHOWN),
  ],
  [
    'Temporal',
    (text, zone) => Temporal.ZonedDateTime.from(`${text}[${zone}]`),
    (value) => value.epochMilliseconds,
    (value) => value.toString({ smallestUnit: 'minute', timeZoneName: 'never' }),
  ],
];

// The matrix runs this file in several system zones, so each of these is at times the system's own.
describe.each([...new Set([SYSTEM, 'Europe/London', 'America/New_York'])])('in %s', (zone) => {
  describe.each(TYPES)('%s', (_, make, millisOf, show) => {
    const seen = (values) => Array.from(values, (value) => [millisOf(value), show(value)]);
    const expected = (first, count, amountOf) =>
      Array.from({ length: count }, (_, i) =>
        DateTime.fromISO(first, { zone }).plus(amountOf(i)),
      ).map((time) => [+time, time.toFormat(SHOWN)]);

    // At 02:30 the clocks of New York and Auckland each skip a day's value.
    test.each(['09:00', '02:30'])('steps through a year at %s', (time) => {
      const year = range(make(`2024-01-01T${time}`, zone), make(`2024-12-31T${time}`, zone));
      expect(seen(year.step({ days: 1 }))).toEqual(
        expected(`2024-01-01T${time}`, 366, (days) => ({ days })),
      );
      expect([...year.chunks({ days: 1 })]).toHaveLength(365);
      expect(show(year.shift({ days: 70 }).begin)).toContain(`2024-03-11T${time}`);
    });

    test.each(['03-09', '03-30', '04-06', '09-28', '10-26', '11-02'])(
      'steps through every hour of the change of clocks after %s',
      (day) => {
        const first = `2024-${day}T00:30`;
        const days = range(make(first, zone), make('2024-12-01T00:00', zone));
        const [twoDays] = days.chunks({ days: 2 });
        const values = [...twoDays.step({ hours: 1 })];
        expect(values.length).toBeGreaterThanOrEqual(47);
        expect(seen(values)).toEqual(expected(first, values.length, (hours) => ({ hours })));
      },
    );
  });
});

test.each([
  ['the system zone', (value) => value, SYSTEM],
  ['UTC', (value) => value.utc(), 'UTC'],
  ['a fixed offset', (value) => value.utcOffset(330), 'UTC+5:30'],
])('Day.js in %s stays there', (_, place, zone) => {
  const [begin, end] = ['2024-01-01T00:00Z', '2025-01-01T00:00Z'].map((text) => place(dayjs(text)));
  const values = [...range(begin, end).step({ hours: 7 })];
  expect(values).toHaveLength(1255);
  values.forEach((value, i) => {
    const time = DateTime.fromMillis(+begin + i * 7 * 3_600_000, { zone });
    expect([+value, +value.clone(), value.format('YYYY-MM-DDTHH:mmZ')]).toEqual([
      +time,
      +time,
      time.toFormat(SHOWN),
    ]);
  });
});

test('a value that its library cannot make ends a walk with an error', () => {
  const begin = moment.tz('2024-01-01T09:00', 'Asia/Seoul').locale('en');
  const broken = Object.create(begin, { clone: { value: () => ({ add: () => moment(0) }) } });
  expect(() => [...range(broken, begin.clone().add(9, 'days')).step({ days: 1 })]).toBeRefused(
    'UNSUPPORTED',
  );
});
