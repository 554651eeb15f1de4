import { IntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { expect, test } from 'vitest';
import { pg, seeded, set } from './model.js';

test('ranges that overlap or adjoin are merged', () => {
  expect(
    IntervalSet.from([
      [0, 1],
      [2, 3],
      [1, 2],
    ])
      .toArray()
      .map(String),
  ).toEqual(['[0, 3)']);
  expect(pg(IntervalSet.from([range(0, 10), range(1, 2), range(5, 6)]))).toBe('{[0,10]}');
  expect(IntervalSet.from(Array.from({ length: 200_000 }, (_, i) => [-i, 1 - i])).size).toBe(1);
  expect(set('{[1,2)}').overlaps([2, 3])).toBe(false);
});

test('bad pairs are refused', () => {
  expect(() => IntervalSet.from([[2, 1]])).toBeRefused('REVERSED_RANGE');
  expect(() =>
    IntervalSet.from([
      [0, 1],
      [0, NaN],
    ]),
  ).toBeRefused('INVALID_VALUE');
  expect(() =>
    IntervalSet.from([
      [0, 1],
      ['0', '1'],
    ]),
  ).toBeRefused('INVALID_VALUE');
  expect(() => IntervalSet.from([[0, 1, 2]])).toBeRefused('INVALID_ARGUMENT');
});

test.each([
  ['uniform', (random) => random(1e6) - 5e5],
  ['clustered', (random) => random(3) * 1e15 + random(1e4)],
  ['of every magnitude', (random) => (random(2) ? 1 : -1) * 2 ** (random(2090) - 1070)],
  ['mostly equal', (random) => [-Infinity, 0, 5e-324, 1e308, -1e308][random(5)]],
])('a large set is built right from begins that are %s', (_, next) => {
  const random = seeded(7);
  const pairs = Array.from({ length: 5000 }, () => next(random)).map((x) => [
    x,
    isFinite(x) ? x + (Math.abs(x) * 1e-9 || 1e-320) : -1.5e308,
  ]);
  const merged = [];
  for (const [begin, end] of pairs
    .toSorted((a, b) => Math.sign(a[0] - b[0]) || 0)
    .filter(([a, b]) => a < b)) {
    if (merged.length && begin <= merged.at(-1)[1])
      merged.at(-1)[1] = Math.max(merged.at(-1)[1], end);
    else merged.push([begin, end]);
  }
  expect(
    IntervalSet.from(pairs)
      .toArray()
      .map(({ begin, end }) => [begin, end]),
  ).toEqual(merged);
});
