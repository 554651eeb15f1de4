import { range } from '@spanwise/range-core';
import { expect, test } from 'vitest';

test('bigints take steps of any size', () => {
  expect([...range(0n, 10n ** 30n).step(5n * 10n ** 29n)]).toEqual([
    0n,
    5n * 10n ** 29n,
    10n ** 30n,
  ]);
  expect(range(1n, 10n ** 30n).last(1)).toEqual([10n ** 30n]);
});
