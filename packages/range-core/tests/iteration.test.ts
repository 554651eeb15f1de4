import { integers, range } from '@spanwise/range-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const ints = (begin, end, excludeEnd = false) =>
  range(begin, end, { domain: integers, excludeEnd });

const MAX = Number.MAX_SAFE_INTEGER;

describe('iteration', () => {
  test('yields numbers and strings as Ruby does', () => {
    expect([...range(1, 4)]).toEqual([1, 2, 3, 4]);
    expect([...range(1, 4, { excludeEnd: true })]).toEqual([1, 2, 3]);
    expect(range('a', 'e').toArray()).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect([range(1.4, 2.6).size, range(2.4, 4.4).size]).toEqual([2, 3]);
  });

  test('gives the last value of a range that has only one', () => {
    expect(ints(3, 3).last(3)).toEqual([3]);
  });

  test('is lazy, and can be repeated', () => {
    const huge = ints(-MAX, MAX);
    expect(huge.first(2)).toEqual([-MAX, 1 - MAX]);
    expect(huge.last(2)).toEqual([MAX - 1, MAX]);
    const steps = range(1, 5).step(2);
    expect([...steps, ...steps]).toEqual([1, 3, 5, 1, 3, 5]);
  });

  test('refuses what would not be exact or would fill memory', () => {
    expect(() => ints(-MAX, MAX).size).toBeRefused('OUT_OF_RANGE');
    expect(() => range(0n, 10n ** 400n).size).toBeRefused('OUT_OF_RANGE');
    expect(() => ints(0, 1e9).toArray()).toBeRefused('TOO_LARGE');
    expect(() => range(1e17, 2e17).first(2)).toBeRefused('OUT_OF_RANGE');
  });

  test.each([0, -1, NaN, Infinity, '2', 1.5])('refuses a step of %s over integers', (by) => {
    expect(() => ints(1, 5).step(by)).toBeRefused('INVALID_ARGUMENT');
  });

  test('agrees with a plain loop', () => {
    const small = fc.integer({ min: -20, max: 20 });
    fc.assert(
      fc.property(
        small,
        fc.nat(30),
        fc.boolean(),
        fc.integer({ min: 1, max: 7 }),
        (begin, length, excludeEnd, by) => {
          const all = Array.from({ length: length + +!excludeEnd }, (_, i) => begin + i);
          for (const subject of [
            ints(begin, begin + length, excludeEnd),
            range(begin, begin + length, { excludeEnd }),
          ]) {
            expect(subject.size).toBe(all.length);
            expect([...subject.step(by)]).toEqual(all.filter((_, i) => i % by === 0));
            expect([...subject.reversed()]).toEqual(all.toReversed());
            expect(subject.last(by)).toEqual(all.slice(-by));
            expect([...subject.chunks(by)].flatMap((chunk) => [...chunk])).toEqual(all);
          }
        },
      ),
    );
  });
});

describe('steps over reals', () => {
  test('do not drift', () => {
    expect([...range(0, 1000).step(0.1)][7000]).toBe(700);
    expect([...range(0, 0.7).step(0.1)].at(-1)).toBe(0.7);
    expect([...range(0, 0.9, { excludeEnd: true }).step(0.3)].at(-1)).toBe(0.8999999999999999);
  });

  test('leave no sliver as a last chunk', () => {
    expect([...range(0, 0.9).chunks(0.3)].map(String)).toEqual([
      '[0, 0.3)',
      '[0.3, 0.6)',
      '[0.6, 0.9]',
    ]);
  });
});
