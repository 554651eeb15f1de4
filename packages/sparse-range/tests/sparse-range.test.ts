import { IntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import {
  bigints,
  days,
  instants,
  letters,
  reals,
  SparseRange,
  strings,
} from '@spanwise/sparse-range';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { parse } = SparseRange;

test('folds values and ranges together', () => {
  const pages = SparseRange.from([range(55, 900, { excludeEnd: true }), range(1, 34), 22, 23]);
  expect([String(pages), pages.size, pages.at(-1), pages.indexOf(56)]).toEqual([
    '1-34,55-899',
    879,
    899,
    35,
  ]);
  expect(pages.ranges().map(String)).toEqual(['[1, 34]', '[55, 899]']);
  expect([pages.has(40), pages.covers(40), pages.covers(899.5)]).toEqual([false, true, false]);
  expect(
    pages.toIntervalSet().equals(
      IntervalSet.from(
        [
          [1, 35],
          [55, 900],
        ],
        pages,
      ),
    ),
  ).toBe(true);
});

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

describe('text', () => {
  test.each([
    ['1-3, 5, 9-', '1-3,5,9-'],
    [' 1 – 3 ,4,', '1-4'],
    ['1..3,7—8', '1-3,7-8'],
    ['-5--3,-1-1', '-5--3,-1-1'],
    ['−2', '-2'],
    ['..5', '..5'],
    ['..', '..'],
    ['', ''],
    ['5,1,5', '1,5'],
    ['[1,4), (4,6]', '1-3,5-6'],
  ])('%j is %j', (text, printed) => {
    expect(String(parse(text))).toBe(printed);
  });

  test.each([
    ['1,5-3', 'REVERSED_RANGE', 2],
    ['1-2-3', 'INVALID_TEXT', 0],
    ['1,,2', 'INVALID_TEXT', 2],
    ['1 2', 'INVALID_TEXT', 0],
    ['4, 1.5', 'INVALID_TEXT', 3],
    ['1...3', 'AMBIGUOUS', 1],
    ['–5', 'AMBIGUOUS', 0],
    ['1,000', 'AMBIGUOUS', 2],
    ['1..x', 'INVALID_TEXT', 3],
    ['9007199254740993', 'INVALID_TEXT', 0],
  ])('%j is refused', (text, code, position) => {
    expect(() => parse(text)).toBeRefused(code, position);
    expect(SparseRange.tryParse(text)).toBeUndefined();
  });

  test.each([
    [letters, 'A-C,AA'],
    [days, '0001-01-01,0002-01-01,2024-02-28..2024-03-01,2025-01-01..'],
    [bigints, '1-100000000000000000000'],
    [reals, '0.5-1.5,[2, 3),4,(5, Infinity)'],
    [strings, 'a..c,"x-y"'],
    [instants, '2024-01-01T00:00:00.000Z..2024-01-02T00:00:00.000Z'],
  ])('text and JSON read back in domain %#', (domain, text) => {
    const subject = parse(text, { domain });
    expect(String(subject)).toBe(text);
    expect(String(SparseRange.fromJSON(JSON.parse(JSON.stringify(subject))))).toBe(text);
  });

  test('a hyphen between days is found, and one between strings is ambiguous', () => {
    expect(parse('2024-01-01 - 2024-01-05', { domain: days }).size).toBe(5);
    expect(() => parse('a-c', { domain: strings })).toBeRefused('AMBIGUOUS');
  });
});

test('a dense domain has a measure but no size', () => {
  const subject = SparseRange.from([range(0, 1.5), 4], { domain: reals });
  expect([subject.measure, subject.ranges().length, subject.clamp(2)]).toEqual([1.5, 2, 1.5]);
  expect(() => subject.size).toBeRefused('UNSUPPORTED');
});

test('operations take single values', () => {
  const pages = parse('1-5');
  const results = [
    pages.union(6),
    pages.difference(3),
    pages.intersection(2),
    pages.symmetricDifference(5),
    SparseRange.from([]).union(1).union(2),
    pages.difference(3).gaps(),
    pages.convolve(parse('0,10')),
  ];
  expect(results.map(String)).toEqual(['1-6', '1-2,4-5', '2', '1-4', '1-2', '3', '1-5,11-15']);
  expect([
    pages.isAdjacentTo(6),
    pages.isSupersetOf(3),
    pages.relationTo(9),
    String(pages.firstGap({ from: 2 })),
  ]).toEqual([true, true, 'before', '[6, Infinity)']);
  expect(pages.splitAt([3]).map(String)).toEqual(['1-2', '3-5']);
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
