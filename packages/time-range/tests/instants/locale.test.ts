import { IntervalSet } from '@spanwise/interval-set';
import {
  bucketOf,
  fromInterval,
  monthContaining,
  slotsIn,
  spansFromToggles,
  splitByBucket,
  toInterval,
  WeeklySchedule,
} from '@spanwise/time-range';
import { DateTime, Interval } from 'luxon';
import { expect, test } from 'vitest';

const begin = DateTime.fromISO('2024-03-05T09:00', { zone: 'Europe/Paris', locale: 'fr' });
const end = begin.plus({ hours: 3 });
const set = IntervalSet.from([[begin, end]]);
const always = new WeeklySchedule({ zone: 'UTC', hours: { daily: '00:00-24:00' } });

test.each([
  ['a set', () => set.difference([end, end]).min],
  ['bucketOf', () => bucketOf(begin, { every: 'day', zone: 'Asia/Tokyo' }).begin],
  ['splitByBucket', () => splitByBucket(set, { every: 'hour' })[1].begin],
  ['monthContaining', () => monthContaining(begin, end).begin],
  ['slotsIn', () => slotsIn(set, { length: { hours: 1 } })[0].begin],
  ['within', () => always.within([begin, end]).min],
  ['spansFromToggles', () => spansFromToggles([{ at: begin, on: true }]).min],
  ['fromInterval', () => fromInterval(Interval.fromDateTimes(begin, end)).begin],
  ['toInterval', () => toInterval(set).start],
])('%s keeps the locale of its input', (_, result) => {
  expect(result().monthLong).toBe('mars');
});
