import { days, defineDomain, IntervalSet, MutableIntervalSet } from '@spanwise/interval-set';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ints, KINDS, modelOf, set } from '../model.js';

describe.each(KINDS)('over $name', (kind) => {
  const { anySet, runsIn } = modelOf(kind);
  const { toValue, domain } = kind;

  test('nearest gives the closest range, and the earlier on a tie', () => {
    fc.assert(
      fc.property(anySet, fc.integer({ min: -1, max: 13 }), ({ subject, has }, x) => {
        const distances = runsIn(has).map(({ first, last, members }) =>
          members.includes(x) ? -1 : Math.max(first - x, x - last),
        );
        const expected = subject.toArray()[distances.indexOf(Math.min(...distances))];
        expect(String(subject.nearest(toValue(x)))).toBe(String(expected));
      }),
    );
  });

  test('advance stops where walking unit by unit does, in either direction', () => {
    const amounts = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(anySet, fc.nat(12), amounts, ({ subject, has }, from, amount) => {
        const isUnitIn = (n) => has(domain.isDiscrete ? n : n + 0.5);
        let at = from;
        for (let rest = Math.abs(amount); rest > 0 && Math.abs(at) < 50; at += Math.sign(amount)) {
          if (isUnitIn(amount > 0 ? at : at - 1)) rest--;
        }
        const expected = Math.abs(at) < 50 ? toValue(at) : undefined;
        expect(subject.advance(toValue(from), amount)).toEqual(expected);
      }),
    );
  });
});

test('advance ends at the end of a range, not at the next begin', () => {
  const open = set('{[9,12),[13,17)}');
  expect([3, 3.5, 7, 7.5].map((hours) => open.advance(0, hours))).toEqual([
    12,
    13.5,
    17,
    undefined,
  ]);
  expect([open.advance(20, -4), open.advance(12.5, 0)]).toEqual([13, 12.5]);
});

test('a set does not run out before its own measure', () => {
  const tenths = IntervalSet.from(Array.from({ length: 50 }, (_, i) => [i, i + 0.1]));
  expect(tenths.advance(0, tenths.measure)).toBeCloseTo(49.1, 12);
  expect(tenths.advance(0, tenths.measure)).toBeLessThanOrEqual(49.1);
});

test('advance is exact among huge bigints, and counts days', () => {
  const big = 2n ** 70n;
  const used = IntervalSet.from([
    [0n, big],
    [2n * big, 3n * big],
  ]);
  expect([used.advance(1n, big), used.nearest(big + big / 2n).begin]).toEqual([
    2n * big + 1n,
    2n * big,
  ]);
  const leave = IntervalSet.from([['2024-02-28', '2024-03-05']], { domain: days });
  expect(leave.advance('2024-01-01', 2)).toBe('2024-03-01');
  expect(() => leave.advance('2024-01-01', 0.5)).toBeRefused('INVALID_ARGUMENT');
});

test('a domain with only next can advance, and one that cannot measure says so', () => {
  const domain = defineDomain({ compare: (a, b) => a - b, next: (n) => n + 2 });
  expect(
    IntervalSet.from(
      [
        [0, 4],
        [10, 20],
      ],
      { domain },
    ).advance(0, 3),
  ).toBe(12);
  const words = IntervalSet.from([
    ['a', 'c'],
    ['x', 'z'],
  ]);
  expect(['b', 'zz'].map((word) => words.nearest(word).begin)).toEqual(['a', 'x']);
  expect(() => words.nearest('m')).toBeRefused('UNSUPPORTED');
});

test('an empty set has no nearest range, and nothing to pass', () => {
  const empty = new MutableIntervalSet();
  expect([empty.nearest(1), empty.advance(1, 1)]).toEqual([undefined, undefined]);
  expect(empty.complementView().advance(1, 2)).toBe(3);
});

test('exactMeasure counts past 2^53, and refuses what has no count', () => {
  const all = IntervalSet.from([ints(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)]);
  const live = new MutableIntervalSet([[0n, 2n ** 128n]]).delete([5n, 6n]);
  expect(
    [all, live, live.view([0n, 9n]), IntervalSet.from([])].map((each) => each.exactMeasure),
  ).toEqual([2n ** 54n - 1n, 2n ** 128n - 1n, 8n, 0n]);
  expect(() => live.complementView().exactMeasure).toBeRefused('UNSUPPORTED');
  expect(() => set('{[1,2)}').exactMeasure).toBeRefused('UNSUPPORTED');
});
