import { IntervalSet, letters, MutableIntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { expect, test } from 'vitest';
import { pg, seeded, set } from '../model.js';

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

test.each([
  ['numbers', (n) => range(n, n + 1)],
  ['closed strings', (n) => range(`k${n}`, `k${n}z`)],
  ['bigints', (n) => [BigInt(n), BigInt(n + 1)]],
])('a long stream of %s gives the set of its distinct ranges', (_, rangeAt) => {
  const begins = Array.from({ length: 150_000 }, (_, i) => 3 * Math.floor(i / 1000));
  function* stream() {
    for (const begin of begins) yield rangeAt(begin);
  }
  const expected = IntervalSet.from([...new Set(begins)].map(rangeAt));
  expect(String(IntervalSet.from(stream()))).toBe(String(expected));
});

test('ranges that come before the first finite end take its domain', () => {
  const columns = range('B', 'C', { domain: letters });
  expect(String(IntervalSet.from([RangeExtd.NONE, RangeExtd.ALL, columns]))).toBe(
    '{[A, Infinity)}',
  );
  expect(String(IntervalSet.from([RangeExtd.NONE, [1n, 2n]]))).toBe('{[1, 2)}');
});

test.each([
  ['spread over 128 bits', (random) => BigInt(random(1e9)) << 98n],
  [
    'in clusters that one double stands for',
    (random) => (BigInt(random(3)) << 200n) + BigInt(random(9000)),
  ],
  ['past the greatest double', (random) => (BigInt(random(3) - 1) << 2000n) + BigInt(random(9000))],
])('a large set is built right from bigints %s', (_, next) => {
  const random = seeded(13);
  const pairs = Array.from({ length: 2000 }, () => next(random)).map((x) => [x, x + 3n]);
  const live = pairs.reduce((set, pair) => set.add(pair), new MutableIntervalSet());
  expect(IntervalSet.from(pairs).toPairs()).toEqual(live.toPairs());
});

test('an iterator of ranges is iterable itself, and stays finished', () => {
  const ranges = IntervalSet.from([
    [0, 1],
    [2, 3],
    [4, 5],
  ])[Symbol.iterator]();
  ranges.next();
  const [second] = ranges;
  expect([second.begin, ranges.next().done]).toEqual([2, true]);
});
