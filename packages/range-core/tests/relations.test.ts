import { compareRanges, integers, range } from '@spanwise/range-core';
import { describe, expect, test } from 'vitest';

const ints = (begin, end) => range(begin, end, { domain: integers });

describe('two ranges', () => {
  test('intersect and join', () => {
    expect(String(ints(0, 10).intersection(ints(5, 20)))).toBe('[5, 10]');
    expect(String(ints(0, 10).join(ints(5, 20)))).toBe('[0, 20]');
    expect([ints(0, 10).intersection(ints(15, 20)), ints(0, 10).join(ints(15, 20))]).toEqual([
      undefined,
      undefined,
    ]);
    expect(ints(0, 10).isAdjacentTo(ints(11, 20))).toBe(true);
    expect(String(ints(0, 3).join(ints(4, 8)))).toBe('[0, 8]');
    expect(String(range(0.5, 3.145).join(range(3.145, 12.3)))).toBe('[0.5, 12.3]');
    expect(range(0.5, 3.145).join(range(3.146, 12.3))).toBeUndefined();
    expect(range(1, 2).join(range(3, 4))).toBeUndefined();
  });

  test('are ordered by begin, then end', () => {
    expect([compareRanges(ints(4, 8), ints(5, 7)), compareRanges(ints(4, 8), ints(4, 7))]).toEqual([
      -1, 1,
    ]);
  });

  test.each([
    [4, 7, 'contains'],
    [7, 11, 'overlaps'],
    [-1, 3, 'overlappedBy'],
    [10, 12, 'before'],
    [-5, 0, 'after'],
    [1, 9, 'equals'],
    [1, 12, 'starts'],
    [1, 5, 'startedBy'],
    [0, 9, 'finishes'],
    [5, 9, 'finishedBy'],
    [0, 10, 'during'],
  ])('1..9 against %i..%i: %s', (begin, end, relation) => {
    expect(range(1, 9).relationTo(range(begin, end))).toBe(relation);
  });

  test('meet when nothing lies between', () => {
    expect([ints(1, 9).relationTo(ints(10, 12)), ints(10, 12).relationTo(ints(1, 9))]).toEqual([
      'meets',
      'metBy',
    ]);
  });

  test('must share a domain', () => {
    expect(() => ints(1, 2).overlaps(range(1, 2))).toBeRefused('DOMAIN_MISMATCH');
    expect(ints(1, 2).equals(range(1, 2))).toBe(false);
  });
});
