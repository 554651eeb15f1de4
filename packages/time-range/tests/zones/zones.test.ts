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
import { DateTime, IANAZone } from 'luxon';
import { expect, test } from 'vitest';
import { utc } from '../fixtures.js';

test('this run has the system zone and the date that it was given', () => {
  expect([DateTime.now().zoneName, DateTime.utc().toISODate()]).toEqual([
    process.env.TZ,
    process.env.TODAY ?? new Date().toISOString().slice(0, 10),
  ]);
});

test('an unknown zone is refused', () => {
  expect(() => dateTimes('Mars/Olympus')).toBeRefused('UNKNOWN_ZONE');
});

const NOON = '2024-07-01T12:00Z';
const dayIn = (options) => utc(bucketOf(NOON, { every: 'day', ...options }).begin);

test.each(['BST', 'bst', 'AST', 'NST', 'SST', 'ACT', 'ART', 'ECT', 'MIT'])(
  '%s, which Intl reads as another zone than people do, is refused',
  (zone) => {
    expect(() => dateTimes(zone)).toBeRefused('UNKNOWN_ZONE');
    expect(() => dateTimes(IANAZone.create(zone))).toBeRefused('UNKNOWN_ZONE');
  },
);

test('the refusal of an abbreviation names the zone that is likely meant', () => {
  expect(() => dateTimes('BST')).toThrow(/Europe\/London/);
});

test.each([
  ['PST', '2024-07-01T07:00:00Z'],
  ['JST', '2024-06-30T15:00:00Z'],
  ['IST', '2024-06-30T18:30:00Z'],
  ['+05:30', '2024-06-30T18:30:00Z'],
  ['+0530', '2024-06-30T18:30:00Z'],
  ['utc+5:30', '2024-06-30T18:30:00Z'],
  ['-08', '2024-07-01T08:00:00Z'],
  ['-00:30', '2024-07-01T00:30:00Z'],
  ['Etc/GMT+5', '2024-07-01T05:00:00Z'],
])('in %s the day begins at %s', (zone, begin) => {
  expect(dayIn({ zone })).toBe(begin);
});

test.each(['UTC+5:99', 'UTC-0:60', 'UTC+24', '+24:00', '+05:60', '+05:3'])(
  'the impossible offset %s is refused',
  (zone) => {
    expect(() => dateTimes(zone)).toBeRefused('UNKNOWN_ZONE');
  },
);

test('timeZone does what zone does, in every call', () => {
  const range = ['2024-07-01', '2024-07-03'];
  const calls = [
    (zone) => bucketOf(NOON, { every: 'day', ...zone }),
    (zone) => splitByBucket(range, { every: 'day', ...zone }),
    (zone) => groupByTime([NOON], (at) => at, { every: 'day', ...zone }),
    (zone) => monthContaining('2024-01-31', NOON, zone),
    (zone) => monthsBetween('2024-01-30T20:00Z', '2024-02-28T21:00Z', zone),
    (zone) => spansFromToggles([{ at: '2024-07-01', on: true }], zone),
    (zone) => toInterval(range, zone),
    (zone) => fromInterval(toInterval(range), zone),
    (zone) => new WeeklySchedule({ hours: { mon: '09:00-17:00' }, ...zone }).within(range),
  ];
  for (const call of calls) {
    expect(String(call({ timeZone: 'Asia/Tokyo' }))).toBe(String(call({ zone: 'Asia/Tokyo' })));
    expect(String(call({ timeZone: 'Asia/Tokyo' }))).not.toBe(String(call({ zone: 'UTC' })));
  }
});

test('zone and timeZone must not disagree', () => {
  expect(dayIn({ zone: 'UTC+9', timeZone: '+09:00' })).toBe('2024-06-30T15:00:00Z');
  expect(() => dayIn({ zone: 'UTC', timeZone: 'Asia/Tokyo' })).toBeRefused('AMBIGUOUS');
});
