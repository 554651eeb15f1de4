import { days, integers, letters, range } from '@spanwise/range-core';
import { expect, test } from 'vitest';

const ints = (begin, end) => range(begin, end, { domain: integers });

test('has asks for a member, covers for a place between the ends', () => {
  expect([ints(1, 3).has(2.5), ints(1, 3).covers(2.5), ints(1, 3).covers(3.5)]).toEqual([
    false,
    true,
    false,
  ]);
  expect(range('a', 'z').has('cc')).toBe(true);
  expect(range('A', 'Z', { domain: letters }).has('CC')).toBe(false);
});

test('min and max are members', () => {
  expect(range(1, 5, { excludeEnd: true }).max).toBeUndefined();
  expect(range(1, 5, { excludeEnd: true, domain: integers }).max).toBe(4);
  expect(range(1, 1, { excludeEnd: true })).toMatchObject({
    isEmpty: true,
    min: undefined,
    size: 0,
    measure: 0,
  });
  expect([range(1, 5).measure, ints(1, 5).measure]).toEqual([4, 5]);
});

test('-0 is 0', () => {
  expect(range(-0, 1).begin).toBe(0);
  expect(ints(-1, 1).clamp(-0)).toBe(0);
});

test('clamp, shift and splitAt', () => {
  expect([-3, 3, 9].map((value) => range(1, 5).clamp(value))).toEqual([1, 3, 5]);
  expect(() => range(1, 5, { excludeEnd: true }).clamp(9)).toBeRefused('UNSUPPORTED');
  expect(String(range('2024-02-27', '2024-02-28', { domain: days }).shift(2))).toBe(
    '[2024-02-29, 2024-03-01]',
  );
  expect(() => ints(1, Number.MAX_SAFE_INTEGER).shift(1)).toBeRefused('OUT_OF_RANGE');
  expect(() => range(1, 5).shift(1e300)).toBeRefused('OUT_OF_RANGE');
  expect(range(1, 5).splitAt([4, 2, 2, 1, 9]).map(String)).toEqual(['[1, 2)', '[2, 4)', '[4, 5]']);
});
