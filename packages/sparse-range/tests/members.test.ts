import { range } from '@spanwise/range-core';
import { reals, SparseRange } from '@spanwise/sparse-range';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { parse } = SparseRange;

test('never enumerates', () => {
  const huge = parse('1-1000000000000');
  expect([huge.size, huge.at(999_999_999_998), huge.indexOf(5e11), huge.last(1)]).toEqual([
    1e12,
    999_999_999_999,
    5e11 - 1,
    [1e12],
  ]);
  expect(() => huge.toArray()).toBeRefused('TOO_LARGE');
  expect([parse('1,9-').size, parse('1,9-').at(5), parse('..5,8').at(-3)]).toEqual([
    Infinity,
    13,
    4,
  ]);
  expect(() => parse('9-').at(-1)).toBeRefused('UNSUPPORTED');
  expect(() => parse('..5,8').indexOf(8)).toBeRefused('UNSUPPORTED');
});

test('a dense domain has a measure but no size', () => {
  const subject = SparseRange.from([range(0, 1.5), 4], { domain: reals });
  expect([subject.measure, subject.ranges().length, subject.clamp(2)]).toEqual([1.5, 2, 1.5]);
  expect(() => subject.size).toBeRefused('UNSUPPORTED');
});

test('agrees with a sorted array', () => {
  const values = fc.array(fc.integer({ min: -15, max: 15 }), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });
  fc.assert(
    fc.property(
      values,
      fc.integer({ min: -20, max: 20 }),
      fc.integer({ min: 1, max: 5 }),
      (given, n, by) => {
        const all = [...new Set(given)].sort((a, b) => a - b);
        const subject = SparseRange.from(given);
        expect([
          [...subject],
          [...parse(String(subject))],
          [...subject.reversed()].reverse(),
        ]).toEqual([all, all, all]);
        expect([
          subject.size,
          subject.at(n),
          subject.indexOf(n),
          subject.bsearch((x) => x >= n),
        ]).toEqual([all.length, all.at(n), all.indexOf(n), all.find((x) => x >= n)]);
        expect([...subject.step(by)]).toEqual(all.filter((_, i) => i % by === 0));
        expect([...subject.chunks(by)].map((chunk) => chunk.toArray())).toEqual(
          all.flatMap((_, i) => (i % by ? [] : [all.slice(i, i + by)])),
        );
        expect(subject.clamp(n)).toBe(all.toSorted((a, b) => Math.abs(a - n) - Math.abs(b - n))[0]);
      },
    ),
  );
});
