import { integers, range } from '@spanwise/range-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const ints = (begin, end, excludeEnd = false) =>
  range(begin, end, { domain: integers, excludeEnd });

describe('bsearch', () => {
  test('finds the least member that passes', () => {
    const passes = (i) => [0, 4, 7, 10, 12][i] >= 11;
    expect(ints(3, 5, true).bsearch(passes)).toBe(4);
    expect(ints(3, 4, true).bsearch(passes)).toBeUndefined();
    expect(range(0n, 10n ** 40n).bsearch((n) => n * n >= 10n ** 60n)).toBe(10n ** 30n);
    expect(range(new Date(0), new Date(99)).bsearch((at) => +at > 41)).toEqual(new Date(42));
  });

  test('is right to the last bit, in 64 probes', () => {
    expect(range(3, 4, { excludeEnd: true }).bsearch((x) => x > 3.5)).toBe(3.5000000000000004);
    fc.assert(
      fc.property(fc.double({ min: -1e300, max: 1e300, noNaN: true }), (target) => {
        let probes = 0;
        expect(range(-1e300, 1e300).bsearch((x) => (probes++, x >= target))).toBe(target + 0);
        expect(probes).toBeLessThanOrEqual(64);
      }),
    );
  });
});
