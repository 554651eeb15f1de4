import { IntervalSet, MutableIntervalSet } from '@spanwise/interval-set';
import { expect, test } from 'vitest';

test('adding joins neighbours, and the first end settles the domain', () => {
  const live = new MutableIntervalSet().add([0, 1]).add([2, 3]).add([1, 2]);
  expect([String(live), live.size]).toEqual(['{[0, 3)}', 1]);
  expect(new MutableIntervalSet().add([new Date(0), new Date(5)]).measure).toBe(5);
  expect(String(MutableIntervalSet.fromJSON(live.toJSON()).delete([1, 2]))).toBe(
    '{[0, 1), [2, 3)}',
  );
});

test('a snapshot and an iteration do not see later edits', () => {
  const live = new MutableIntervalSet([
    [0, 1],
    [2, 3],
  ]);
  const snapshot = live.snapshot();
  for (const range of live) live.add(range.shift(10));
  expect([snapshot.size, live.size, live.clear().isEmpty]).toEqual([2, 4, true]);
});

test('a refused edit changes nothing', () => {
  const live = new MutableIntervalSet([[0, 1]]);
  expect(() =>
    live.view([0, 5]).add(
      IntervalSet.from([
        [2, 3],
        [7, 8],
      ]),
    ),
  ).toBeRefused('OUTSIDE_VIEW');
  expect(String(live)).toBe('{[0, 1)}');
  const fresh = new MutableIntervalSet();
  expect(() => fresh.add(['b', 'a'])).toBeRefused('REVERSED_RANGE');
  expect(fresh.add([1, 2]).domain.name).toBe('reals');
});

test('replace takes on other members, and the views follow', () => {
  const live = new MutableIntervalSet([[0, 2]]);
  const free = live.complementView().view([0, 10]);
  live.replace(live.shift(3));
  expect([live, free].map(String)).toEqual(['{[3, 5)}', '{[0, 3), [5, 10)}']);
  expect(String(live.replace(free))).toBe('{[0, 3), [5, 10)}');
});
