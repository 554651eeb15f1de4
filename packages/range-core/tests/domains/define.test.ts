import { defineDomain, range } from '@spanwise/range-core';
import { expect, test } from 'vitest';

test("a user's type needs only a comparator and a successor", () => {
  const domain = defineDomain({ compare: (a, b) => a.length - b.length, next: (xs) => `${xs}x` });
  const runs = range('xxx', 'xxxxxx', { domain });
  expect([...runs.step(2)]).toEqual(['xxx', 'xxxxx']);
  expect([runs.size, runs.last(1), runs.bsearch((xs) => xs.length > 4)]).toEqual([
    4,
    ['xxxxxx'],
    'xxxxx',
  ]);
  expect(range('x', 'xxx', { domain, excludeEnd: true }).max).toBe('xx');
  expect(() => runs.shift(1)).toBeRefused('UNSUPPORTED');
});

test('a successor that stands still is refused', () => {
  const domain = defineDomain({ compare: (a, b) => a - b, next: (n) => n });
  expect(() => range(1, 5, { domain }).size).toBeRefused('INVALID_ARGUMENT');
});

test('a domain cannot take a built-in name', () => {
  expect(() => defineDomain({ name: 'reals', compare: () => 0 })).toBeRefused('INVALID_ARGUMENT');
});
