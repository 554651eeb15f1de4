import { range } from '@spanwise/range-core';
import {
  defineDomain,
  integers,
  letters,
  NEGATIVE_INFINITY,
  POSITIVE_INFINITY,
  rangeExtd,
  RangeExtd,
} from '@spanwise/range-extd';
import { describe, expect, test } from 'vitest';

const ints = { domain: integers };

describe('excluded begins', () => {
  test('iterate from the first member', () => {
    const subject = RangeExtd.open(1, 6, ints);
    expect([...subject]).toEqual([2, 3, 4, 5]);
    expect(subject).toMatchObject({ size: 4, min: 2, max: 5 });
    expect([subject.first(2), [...subject.step(2)]]).toEqual([
      [2, 3],
      [2, 4],
    ]);
    expect([...RangeExtd.open('a', 'e')]).toEqual(['b', 'c', 'd']);
    expect(RangeExtd.openClosed(2.4, 4.4).size).toBe(2);
    expect(RangeExtd.open(4, 5, ints).bsearch(() => true)).toBeUndefined();
  });

  test('are equal by members and identical by spelling', () => {
    const [open, closed] = [RangeExtd.open(2, 7, ints), RangeExtd.closed(3, 6, ints)];
    expect([open.equals(closed), open.isIdenticalTo(closed)]).toEqual([true, false]);
    expect(RangeExtd.open(2, 7).equals(RangeExtd.closed(3, 6))).toBe(false);
    expect([open.canonical(), open.toRange()].map(String)).toEqual(['[3, 7)', '[3, 7)']);
    expect(() => RangeExtd.open(2, 7).toRange()).toBeRefused('UNSUPPORTED');
  });

  test.each([
    RangeExtd.open(1, 1),
    RangeExtd.open(3, 4, ints),
    RangeExtd.open('A', 'B', { domain: letters }),
  ])('%s is empty', (subject) => {
    expect([
      subject.isEmpty,
      subject.equals(RangeExtd.NONE),
      subject.equals(range('a', 'a', { excludeEnd: true })),
    ]).toEqual([true, true, true]);
  });
});

describe('infinite ends', () => {
  test('can be iterated away from the finite end', () => {
    expect([RangeExtd.atLeast(1).first(3), RangeExtd.atLeast(1).size]).toEqual([
      [1, 2, 3],
      Infinity,
    ]);
    expect(RangeExtd.atMost(4).has(-50)).toBe(true);
    expect(() => [...RangeExtd.atMost(4)]).toBeRefused('UNSUPPORTED');
    expect(RangeExtd.atMost(4, ints).last(2)).toEqual([3, 4]);
    expect(() => RangeExtd.atLeast(1).last(1)).toBeRefused('UNSUPPORTED');
    expect(() => RangeExtd.atLeast(1).toArray()).toBeRefused('TOO_LARGE');
    expect(rangeExtd('Zy', POSITIVE_INFINITY).first(3)).toEqual(['Zy', 'Zz', 'AAa']);
    expect(rangeExtd('98', POSITIVE_INFINITY).first(3)).toEqual(['98', '99', '100']);
    expect(() => RangeExtd.atLeast(Number.MAX_SAFE_INTEGER, ints).first(2)).toBeRefused(
      'OUT_OF_RANGE',
    );
  });

  test('can be searched', () => {
    expect(RangeExtd.atLeast(0n).bsearch((n) => 2n ** n > 1000n)).toBe(10n);
    expect(RangeExtd.atMost(0, ints).bsearch((n) => n > -1e6)).toBe(-999_999);
    expect(RangeExtd.atLeast(0, ints).bsearch(() => false)).toBeUndefined();
    expect(RangeExtd.greaterThan(0).bsearch(() => true)).toBe(Number.MIN_VALUE);
  });

  test('refuse a search that reaches its limit with no answer', () => {
    const far = 2n ** 2000n;
    expect(() => RangeExtd.atLeast(0n).bsearch((n) => n > far)).toBeRefused('TOO_LARGE');
    expect(() => RangeExtd.atMost(0n).bsearch((n) => n > -far)).toBeRefused('TOO_LARGE');
    expect(RangeExtd.atMost(0n).bsearch(() => false)).toBeUndefined();
    expect(RangeExtd.atLeast(far).bsearch((n) => n > far)).toBe(far + 1n);
    expect(RangeExtd.atMost(-far).bsearch((n) => n > -far - 9n)).toBe(-far - 8n);
    const domain = defineDomain({
      compare: (a, b) => a - b,
      next: (n) => n + 1,
      add: (n, by) => n + by,
      distance: (a, b) => b - a,
    });
    expect(() => RangeExtd.atLeast(0, { domain }).bsearch(() => false)).toBeRefused('TOO_LARGE');
  });

  test('NONE and ALL fit every domain', () => {
    expect(rangeExtd(NEGATIVE_INFINITY, POSITIVE_INFINITY).equals(RangeExtd.ALL)).toBe(true);
    for (const subject of [
      RangeExtd.closed('a', 'c'),
      RangeExtd.closed(1n, 2n),
      RangeExtd.atMost(new Date(0)),
    ]) {
      expect(RangeExtd.ALL.intersection(subject).isIdenticalTo(subject)).toBe(true);
      expect([RangeExtd.ALL.has(subject.end), RangeExtd.NONE.has(subject.end)]).toEqual([
        true,
        false,
      ]);
      expect(RangeExtd.NONE.isProperSubsetOf(subject)).toBe(true);
      expect(RangeExtd.ALL.difference(subject).map(String)).toEqual(
        subject.complement().map(String),
      );
    }
  });

  test('stop at the edges of a domain that has them', () => {
    expect(RangeExtd.atLeast('A', { domain: letters }).isAll).toBe(true);
    expect([...RangeExtd.lessThan('C', { domain: letters })]).toEqual(['A', 'B']);
    const sizes = ['S', 'M', 'L'];
    const domain = defineDomain({
      compare: (a, b) => sizes.indexOf(a) - sizes.indexOf(b),
      next: (size) => sizes[sizes.indexOf(size) + 1],
      isValid: (size) => sizes.includes(size),
      min: 'S',
      max: 'L',
    });
    expect([...RangeExtd.greaterThan('S', { domain })]).toEqual(['M', 'L']);
    expect(RangeExtd.closed('S', 'L', { domain }).complement()).toEqual([]);
  });

  test('isValid tells what rangeExtd would take', () => {
    const cases = [
      [1, 2],
      [2, 1],
      [NaN, 1],
      [Infinity, Infinity],
      ['a', Infinity],
      [1.5, 2, ints],
    ];
    expect(cases.map((given) => RangeExtd.isValid(...given))).toEqual([
      true,
      false,
      false,
      false,
      true,
      false,
    ]);
  });
});

describe.each([
  { name: 'reals', options: {}, step: 0.5 },
  { name: 'integers', options: ints, step: 1 },
])('every pair of ranges over $name', ({ options, step }) => {
  const probes = Array.from({ length: 7 / step + 1 }, (_, i) => i * step - 2);
  const subjects = [-Infinity, 0, 1, 2, 3].flatMap((begin) =>
    [0, 1, 2, 3, Infinity]
      .filter((end) => end >= begin)
      .flatMap((end) =>
        [0, 1, 2, 3].map((shape) => {
          const [excludeBegin, excludeEnd] = [!!(shape & 1), !!(shape & 2)];
          const members = probes.filter(
            (x) => (excludeBegin ? x > begin : x >= begin) && (excludeEnd ? x < end : x <= end),
          );
          return {
            subject: rangeExtd(begin, end, { ...options, excludeBegin, excludeEnd }),
            members,
          };
        }),
      ),
  );
  const membersOf = (...ranges) => probes.filter((x) => ranges.some((each) => each.has(x)));

  test('agrees with lists of members', () => {
    for (const { subject: a, members: xs } of subjects) {
      expect([membersOf(a), a.isEmpty]).toEqual([xs, !xs.length]);
      expect(membersOf(...a.complement())).toEqual(probes.filter((x) => !xs.includes(x)));
      for (const { subject: b, members: ys } of subjects) {
        const both = xs.filter((x) => ys.includes(x));
        const hull = probes.filter(
          (x) => x >= Math.min(...xs, ...ys) && x <= Math.max(...xs, ...ys),
        );
        const gap = hull.filter((x) => !xs.includes(x) && !ys.includes(x));
        const [isSubset, isSuperset] = [both.length === xs.length, both.length === ys.length];
        expect({
          sets: [
            membersOf(a.intersection(b)),
            membersOf(...a.difference(b)),
            membersOf(a.span(b)),
            membersOf(a.gapTo(b)),
          ],
          order: [
            a.isSubsetOf(b),
            a.isSupersetOf(b),
            a.equals(b),
            a.isProperSubsetOf(b),
            a.isProperSupersetOf(b),
          ],
          contact: [a.overlaps(b), a.isDisjointFrom(b), a.isAdjacentTo(b), !!a.join(b)],
        }).toEqual({
          sets: [both, xs.filter((x) => !ys.includes(x)), hull, gap],
          order: [
            isSubset,
            isSuperset,
            isSubset && isSuperset,
            isSubset && !isSuperset,
            isSuperset && !isSubset,
          ],
          contact: [
            !!both.length,
            !both.length,
            !!xs.length && !!ys.length && !both.length && !gap.length,
            !gap.length,
          ],
        });
      }
    }
  });
});
