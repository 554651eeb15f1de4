import { IntervalSet, isoTimes } from '@spanwise/interval-set';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { ints, set } from '../model.js';

test('toPairs gives half-open pairs of the values', () => {
  expect(IntervalSet.from([ints(1, 2), ints(5, 5)]).toPairs()).toEqual([
    [1, 3],
    [5, 6],
  ]);
  const rows = [['2024-03-12T10:00-04:00', '2024-03-12T15:00Z']];
  expect(IntervalSet.from(rows, { domain: isoTimes }).toPairs()).toEqual([
    ['2024-03-12T14:00:00.000Z', '2024-03-12T15:00:00.000Z'],
  ]);
});

test.each(['{[0,1),[2,3]}', '{(0,1)}', '{[0,)}', '{(,0)}'])('toPairs refuses %s', (text) => {
  expect(() => set(text).toPairs()).toBeRefused('UNSUPPORTED');
});

test("toPostgres writes times with their own zone's offset", () => {
  const start = DateTime.fromISO('2024-07-01T09:00', { zone: 'Europe/Paris' });
  expect(IntervalSet.from([[start, Infinity]]).toPostgres()).toBe('{["2024-07-01 09:00:00+02",)}');
  expect([set('{}'), set('{[1,2),(3,4]}')].map((each) => each.toPostgres())).toEqual([
    '{}',
    '{[1,2),(3,4]}',
  ]);
});
