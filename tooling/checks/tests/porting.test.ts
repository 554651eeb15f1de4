import { parseEdtf } from '@spanwise/edtf-interval';
import { IntervalSet, isSpannedBy, MutableIntervalSet } from '@spanwise/interval-set';
import { integers, range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { describe, expect, test } from 'vitest';

// Our side of each difference that docs/coming-from/ruby.md states.
const ints = { domain: integers };

test("Ruby's (1...10).max needs integers", () => {
  expect(range(1, 10, { excludeEnd: true, ...ints }).max).toBe(9);
  expect(range(1, 10, { excludeEnd: true }).max).toBeUndefined();
});

describe('unlike in FatCore', () => {
  test('closed reals that touch overlap, and do not span', () => {
    const [a, b] = [range(0, 1), range(1, 2)];
    expect([a.overlaps(b), a.isAdjacentTo(b)]).toEqual([true, false]);
    expect(isSpannedBy(range(0, 2), [a, b])).toBe(false);
    expect(
      isSpannedBy(
        [0, 2],
        [
          [0, 1],
          [1, 2],
        ],
      ),
    ).toBe(true);
  });

  test('ranges that overlap join', () => {
    expect(String(range(0, 10).join(range(5, 20)))).toBe('[0, 20]');
  });
});

describe('unlike in RangeExtd', () => {
  test('empty ranges are equal, but not identical', () => {
    const [a, b] = [RangeExtd.open(1, 1), RangeExtd.open(2, 2)];
    expect([a.equals(b), a.isIdenticalTo(b)]).toEqual([true, false]);
  });

  test('the numbers between the infinities are all', () => {
    expect(RangeExtd.closed(-Infinity, Infinity).isAll).toBe(true);
  });
});

describe("unlike in Ruby's IntervalSet", () => {
  test('the excluded end is that of the span, and no max', () => {
    const set = IntervalSet.from([[0, 2]]);
    expect([set.span().end, set.max]).toEqual([2, undefined]);
  });

  test('the closure has the excluded end only among reals', () => {
    expect(
      IntervalSet.from([[0, 2]])
        .closure()
        .has(2),
    ).toBe(true);
    expect(
      IntervalSet.from([[0, 2]], ints)
        .closure()
        .has(2),
    ).toBe(false);
  });

  test('a reversed range is refused by convolve', () => {
    expect(() => IntervalSet.from([[0, 4]]).convolve([2, 1])).toBeRefused('REVERSED_RANGE');
  });
});

test("Ruby EDTF's min and max are earliest and latest, and an open end is infinite", () => {
  expect(parseEdtf('2007/2008')).toMatchObject({ earliest: '2007-01-01', latest: '2008-12-31' });
  expect(parseEdtf('2004/..').toRange().end).toBe(Infinity);
});

test("Extrarange's add and delete are those of a mutable set of integers", () => {
  const set = new MutableIntervalSet([range(1, 3)], ints).add(range(4, 6)).delete(range(2, 2));
  expect(String(set)).toBe('{[1, 2), [3, 7)}');
});
