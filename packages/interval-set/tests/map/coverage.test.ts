import { isSpannedBy, overlapsAmong } from '@spanwise/interval-set';
import { expect, test } from 'vitest';
import { ints } from '../model.js';

test('overlaps are found, and a span has neither gap nor overlap', () => {
  expect(
    String(overlapsAmong([ints(-4, 4), ints(2, 7), ints(5, 12)], { within: ints(0, 10) })),
  ).toBe('{[2, 8)}');
  expect([4, 5, 6].map((begin) => isSpannedBy(ints(0, 10), [ints(0, 4), ints(begin, 10)]))).toEqual(
    [false, true, false],
  );
  expect(isSpannedBy(ints(0, 10), [ints(0, 3), ints(4, 10)])).toBe(true);
  expect(isSpannedBy([0, 1], [])).toBe(false);
});
