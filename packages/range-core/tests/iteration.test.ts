import { days, defineDomain, integers, letters, range } from '@spanwise/range-core';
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

describe('other domains', () => {
  test.each([
    ['ay', 'bb', 'ay az ba bb'],
    ['08', '11', '08 09 10 11'],
    ['A8', 'B1', 'A8 A9 B0 B1'],
    ['1.9', '2.1', '1.9 2.0 2.1'],
    ['α', 'γ', 'α β γ'],
  ])('strings from %s to %s turn like an odometer', (begin, end, all) => {
    expect(range(begin, end).toArray().join(' ')).toBe(all);
  });

  test('strings of different lengths or shapes are not iterated', () => {
    expect(() => [...range('a', 'bb')]).toBeRefused('UNSUPPORTED');
    expect(() => [...range('A1', 'zz')]).toBeRefused('UNSUPPORTED');
  });

  test('letters go by length and then alphabet', () => {
    expect(range('Y', 'AB', { domain: letters }).toArray()).toEqual(['Y', 'Z', 'AA', 'AB']);
    expect(range('A', 'XFD', { domain: letters }).size).toBe(16384);
    expect(range('A', 'ZZZZZZZZZZZ', { domain: letters }).last(2)).toEqual([
      'ZZZZZZZZZZY',
      'ZZZZZZZZZZZ',
    ]);
  });

  test('days agree with Date, and go far beyond it', () => {
    fc.assert(
      fc.property(fc.integer({ min: -719_000, max: 2_900_000 }), (day) => {
        const expected = new Date(day * 864e5).toISOString().slice(0, 10);
        const shifted = range('1970-01-01', '1970-01-01', { domain: days }).shift(day);
        expect(shifted.begin).toBe(expected);
        expect(shifted.has(expected)).toBe(true);
      }),
    );
    const all = range('-9999999999999-01-01', '+9999999999999-12-31', { domain: days });
    expect([...all.first(), ...all.last()]).toEqual([all.begin, all.end]);
    expect(() => all.shift(1)).toBeRefused('OUT_OF_RANGE');
    expect(() => all.shift(-1)).toBeRefused('OUT_OF_RANGE');
    expect(range('-0001-12-31', '0000-01-01', { domain: days }).size).toBe(2);
    expect(range('9999-12-31', '+10000-01-01', { domain: days }).last()).toEqual(['+10000-01-01']);
  });

  test('instants need a step', () => {
    const hour = range(new Date(0), new Date(3_600_000));
    expect([...hour.step(1_800_000)].map(Number)).toEqual([0, 1_800_000, 3_600_000]);
    expect(hour.measure).toBe(3_600_000);
    expect(() => [...hour]).toBeRefused('UNSUPPORTED');
  });

  test('bigints take steps of any size', () => {
    expect([...range(0n, 10n ** 30n).step(5n * 10n ** 29n)]).toEqual([
      0n,
      5n * 10n ** 29n,
      10n ** 30n,
    ]);
    expect(range(1n, 10n ** 30n).last(1)).toEqual([10n ** 30n]);
  });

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
});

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
