import { TEMPORALS } from '@spanwise/config/temporal';
import { bucketOf, openSpans, Range, WeeklySchedule } from '@spanwise/time-range';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

const [[, Temporal]] = TEMPORALS;
const HOUR = 3_600_000;
const zones = fc.constantFrom(
  'Europe/Paris',
  'America/Santiago',
  'Australia/Lord_Howe',
  'UTC',
  '-03:30',
);
const text = (halves) => `${String(halves >> 1).padStart(2, '0')}:${halves % 2 ? '30' : '00'}`;
const window = fc.tuple(fc.nat(47), fc.integer({ min: 1, max: 47 }));
const windows = fc.array(window, { maxLength: 2 });
const written = (list) =>
  list.map(([from, length]) => `${text(from)}-${text((from + length) % 48)}`);
// The weekends on which those zones change their clocks.
const start = fc.constantFrom('2024-03-29', '2024-04-05', '2024-09-06', '2024-10-04', '2024-10-25');

test('openSpans agrees with the wall clock and with WeeklySchedule, across changes of clocks', () => {
  fc.assert(
    fc.property(zones, windows, windows, start, fc.nat(3), (zone, usual, special, first, n) => {
      const dayAt = (days) => DateTime.fromISO(first).plus({ days }).toISODate();
      const [holiday, unusual] = [dayAt(n), dayAt(2)];
      const options = {
        zone,
        hours: { daily: written(usual) },
        holidays: [holiday],
        overrides: { [unusual.slice(5)]: written(special) },
      };
      const from = Date.parse(first);
      const to = from + 96 * HOUR;
      const spans = openSpans(options, [from, to]);
      expect(spans.map(({ start, end }) => [+start, +end])).toEqual(
        new WeeklySchedule(options)
          .within([from, to])
          .toPairs()
          .map((pair) => pair.map(Number)),
      );

      const windowsOn = (day) => (day === unusual ? special : day === holiday ? [] : usual);
      for (let at = from; at < to; at += 1.5 * HOUR) {
        const local = DateTime.fromMillis(at, { zone: zone.replace(/^-/, 'UTC-') });
        const wall = local.setZone('utc', { keepLocalTime: true });
        const isOpen = [0, 1].some((back) => {
          const half = back * 48 + wall.hour * 2 + wall.minute / 30;
          const day = wall.minus({ days: back }).toISODate();
          return windowsOn(day).some(([opens, length]) => opens <= half && half < opens + length);
        });
        expect(spans.some(({ start, end }) => start <= at && at < end)).toBe(isOpen);
      }
    }),
    { numRuns: 60 },
  );
});

const shop = { zone: 'Asia/Tokyo', hours: { daily: '09:00-17:00' } };

test.each([
  [['2025-03-03T10:00', '2025-03-04']],
  [{ start: '2025-03-03T01:00Z', end: '2025-03-03T12:00[Europe/Paris]' }],
  [{ start: new Date('2025-03-03T01:00Z'), end: Date.parse('2025-03-04') }],
  [[Temporal.Instant.from('2025-03-03T01:00Z'), Temporal.ZonedDateTime.from('2025-03-04[UTC]')]],
  [new Range(new Date('2025-03-03T01:00Z'), new Date('2025-03-04'), { excludeEnd: true })],
  [bucketOf('2025-03-03T02:00Z', { every: { hours: 12 }, anchor: '2025-03-03T01:00Z' })],
])('the window %j cuts the hours', (window) => {
  expect(openSpans(shop, window)).toEqual([
    { start: new Date('2025-03-03T01:00Z'), end: new Date('2025-03-03T08:00Z') },
  ]);
});

test('hours that never close are one span, however long', () => {
  const always = { timeZone: 'Europe/Paris', hours: { daily: '00:00-24:00' } };
  expect(openSpans(always, [0, 1e11])).toEqual([{ start: new Date(0), end: new Date(1e11) }]);
});

test.each([
  [{ zone: 'Mars/Olympus' }, [0, 1], 'UNKNOWN_ZONE'],
  [{ zone: 'BST' }, [0, 1], 'UNKNOWN_ZONE'],
  [{ zone: undefined }, [0, 1], 'INVALID_ARGUMENT'],
  [{ timeZone: 'UTC' }, [0, 1], 'AMBIGUOUS'],
  [{}, [1, 0], 'REVERSED_RANGE'],
  [{}, ['noon', 0], 'INVALID_VALUE'],
  [{}, [0], 'INVALID_ARGUMENT'],
  [{}, { start: 0, end: null }, 'TOO_LARGE'],
  [{}, ['1000-01-01', '3000-01-01'], 'TOO_LARGE'],
])('%j in %j throws', (options, window, code) => {
  expect(() => openSpans({ ...shop, ...options }, window)).toBeRefused(code);
});

test.each([{ isOpen: false }, { enabled: false }, { is_active: 0 }, { closed: true }])(
  'a row of hours with %j is refused, and does not open its day',
  (fields) => {
    const openIn = (more) =>
      openSpans({ zone: 'UTC', hours: [{ day: 6, start: '09:00', end: '17:00', ...more }] }, [
        '2027-03-08',
        '2027-03-15',
      ]);
    const [[name, value]] = Object.entries(fields);
    expect(() => openIn(fields)).toBeRefused('AMBIGUOUS');
    expect(openIn({ [name]: !value })).toHaveLength(1);
  },
);
