import { days, IntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ints, KINDS, modelOf, pg, set } from '../model.js';

test.each([
  ['{[0,4)}', 'convolve', '{[-1,2)}', '{[-1,6)}'],
  ['{[0,4)}', 'convolve', '{}', '{}'],
  ['{[0,1),[10,12)}', 'convolve', '{[-2,1),[1,2)}', '{[-2,3),[8,14)}'],
])('%s %s %s', (a, operation, b, result) => {
  expect(pg(set(a)[operation](set(b)))).toBe(result);
});

test('buffer, shift and convolve move the ends and merge what meets', () => {
  const results = [
    set('{[1,2)}').buffer(1, 2),
    set('{[0,4)}').buffer(-1, -2),
    set('{[1,2)}').buffer(-0.5, -0.5),
    set('{[0,1)}').shift(1),
    set('{[0,1),[2,3)}').buffer(0.5),
  ];
  expect(results.map(pg)).toEqual(['{[0,4)}', '{[1,2)}', '{}', '{[1,2)}', '{[-0.5,3.5)}']);
  expect(set('{[0,4)}').convolve(RangeExtd.NONE).isEmpty).toBe(true);
  expect(pg(IntervalSet.from([ints(1, 2)]).convolve(ints(10, 11)))).toBe('{[11,14)}');
  expect(
    pg(IntervalSet.from([['2024-02-28', '2024-02-29']], { domain: days }).convolve(range(1, 2))),
  ).toBe('{[2024-02-29,2024-03-02)}');
});

describe.each(KINDS)('over $name', (kind) => {
  const { probes, anySet, membersOf, runsIn } = modelOf(kind);

  test('closeGaps and dropShorterThan agree with lists of members', () => {
    fc.assert(
      fc.property(anySet, fc.nat(4), ({ subject, has }, amount) => {
        const filled = runsIn((x) => !has(x)).filter((gap) => gap.measure <= amount);
        const kept = runsIn(has).filter((run) => run.measure >= amount);
        expect(membersOf(subject.closeGaps(amount))).toEqual(
          probes.filter((x) => has(x) || filled.some((gap) => gap.members.includes(x))),
        );
        expect(membersOf(subject.dropShorterThan(amount))).toEqual(
          kept.flatMap((run) => run.members),
        );
      }),
    );
  });
});

test('an infinite amount closes every inner gap, and a negative one is refused', () => {
  const gappy = set('{[0,1),[5,6),[99,)}');
  expect([gappy.closeGaps(Infinity), gappy.dropShorterThan(Infinity)].map(pg)).toEqual([
    '{[0,)}',
    '{[99,)}',
  ]);
  expect(() => gappy.closeGaps(-1)).toBeRefused('INVALID_ARGUMENT');
  expect(() => gappy.dropShorterThan(NaN)).toBeRefused('INVALID_ARGUMENT');
});
