import { integers, IntervalSet, letters } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { ints, KINDS, modelOf, pg, set } from '../model.js';

describe('worked examples', () => {
  test.each([
    ['{[0,2),[3,5)}', 'intersection', '{[1,4),[5,6)}', '{[1,2),[3,4)}'],
    ['{[0,2),[3,5)}', 'difference', '{[1,4),[5,6)}', '{[0,1),[4,5)}'],
    ['{[0,2),[4,6)}', 'symmetricDifference', '{[1,5),[7,8)}', '{[0,1),[2,4),[5,6),[7,8)}'],
    ['{[1,2)}', 'intersection', '{[2,3)}', '{}'],
  ])('%s %s %s', (a, operation, b, result) => {
    expect(pg(set(a)[operation](set(b)))).toBe(result);
  });

  test('an excluded end is no member until the closure is taken', () => {
    expect([
      set('{[0,1)}').has(0.5),
      set('{[0,1)}').has(1),
      set('{[0,1)}').closure().has(1),
    ]).toEqual([true, false, true]);
    expect(set('{[1,2),[5,6)}').span().overlaps([3, 4])).toBe(true);
    expect(set('{[1,2)}').span().isAdjacentTo([2, 3])).toBe(true);
    const edited = IntervalSet.from([range(4, 88)])
      .difference(range(33, 45))
      .union(range(115, 122))
      .union(range(85, 110));
    expect([pg(edited), pg(edited.closure())]).toEqual([
      '{[4,33),(45,110],[115,122]}',
      '{[4,33],[45,110],[115,122]}',
    ]);
  });

  test('operations work on strings and letters', () => {
    const word = IntervalSet.from([range('d', 'f')]);
    expect(String(word.complement())).toBe('{(-Infinity, d), (f, Infinity)}');
    expect(word.complement().complement().equals(word)).toBe(true);
    const columns = IntervalSet.from([RangeExtd.closed('A', 'FB', { domain: letters })])
      .union(range('P', 'Q'))
      .union(['P', 'DF']);
    expect(columns.difference(range('BC', 'MA'))).toMatchObject({ size: 1, min: 'A', max: 'BB' });
  });

  test('gaps are found within a window, and by their measure', () => {
    const gaps = (...ranges) => pg(IntervalSet.from(ranges).gaps(ints(0, 10)));
    expect(gaps(ints(0, 3), ints(5, 6), ints(9, 10))).toBe('{[4,5),[7,9)}');
    expect(gaps(ints(-4, 3), ints(4, 6), ints(7, 15))).toBe('{}');
    expect(gaps()).toBe('{[0,11)}');
    const busy = set('{[0,2),[3,5),[8,9)}');
    expect(pg(busy.gaps())).toBe('{[2,3),[5,8)}');
    const found = [{}, { atLeast: 2 }, { from: 6, atLeast: 2 }, { from: 7, atLeast: 2 }].map(
      (options) => String(busy.firstGap(options)),
    );
    expect(found).toEqual(['[2, 3)', '[5, 8)', '[6, 8)', '[9, Infinity)']);
    expect(set('{[0,)}').firstGap()).toBeUndefined();
  });
});

describe('domains', () => {
  test('a range is read by its ends, but two sets must share a domain', () => {
    const whole = IntervalSet.from([range(1, 2), range(3, 4)], { domain: integers });
    expect([whole.size, whole.measure, IntervalSet.from([range(1, 2), range(3, 4)]).size]).toEqual([
      1, 4, 2,
    ]);
    expect(() => whole.union(set('{}'))).toBeRefused('DOMAIN_MISMATCH');
    expect(() => whole.union([0.5, 1])).toBeRefused('INVALID_VALUE');
  });

  test('a set with no finite end takes the domain of what it meets', () => {
    expect(String(IntervalSet.from([]).union(['a', 'c']))).toBe('{[a, c)}');
    expect(String(IntervalSet.from([]).complement().difference([1n, 2n]))).toBe(
      '{(-Infinity, 1), [2, Infinity)}',
    );
  });

  test('the greatest integer can be a member', () => {
    const top = IntervalSet.from([ints(0, Number.MAX_SAFE_INTEGER)]);
    expect(IntervalSet.parse(pg(top), { domain: integers }).max).toBe(Number.MAX_SAFE_INTEGER);
    expect(() => top.measure).toBeRefused('OUT_OF_RANGE');
  });
});

describe.each(KINDS)('laws over $name', (kind) => {
  const { probes, range: anyRange, anySet, membersOf, runsOf } = modelOf(kind);
  const operand = fc.oneof(
    anySet,
    anyRange.map((part) => ({ subject: part.range, has: part.has })),
  );

  test('operations and queries agree with lists of members', () => {
    fc.assert(
      fc.property(anySet, operand, ({ subject: a, has: p }, { subject: b, has: q }) => {
        for (const [result, has] of [
          [a, p],
          [a.union(b), (x) => p(x) || q(x)],
          [a.intersection(b), (x) => p(x) && q(x)],
          [a.difference(b), (x) => p(x) && !q(x)],
          [a.symmetricDifference(b), (x) => p(x) !== q(x)],
          [a.complement(), (x) => !p(x)],
          [a.gaps(b), (x) => q(x) && !p(x)],
        ]) {
          expect([membersOf(result), result.size]).toEqual([probes.filter(has), runsOf(has)]);
        }
        expect([a.overlaps(b), a.isSupersetOf(b), a.isSubsetOf(b), a.equals(b)]).toEqual([
          probes.some((x) => p(x) && q(x)),
          probes.every((x) => p(x) || !q(x)),
          probes.every((x) => q(x) || !p(x)),
          probes.every((x) => p(x) === q(x)),
        ]);
        expect(
          probes.filter((x) => a.rangeContaining(kind.toValue(x))?.has(kind.toValue(x))),
        ).toEqual(probes.filter(p));
      }),
    );
  });

  test('De Morgan and distributivity hold', () => {
    fc.assert(
      fc.property(anySet, anySet, anySet, ({ subject: a }, { subject: b }, { subject: c }) => {
        expect(a.union(b).complement().equals(a.complement().intersection(b.complement()))).toBe(
          true,
        );
        expect(a.intersection(b.union(c)).equals(a.intersection(b).union(a.intersection(c)))).toBe(
          true,
        );
      }),
    );
  });

  test('text and JSON read back', () => {
    fc.assert(
      fc.property(
        anySet,
        fc.constantFrom('interval', 'ruby', 'math', 'postgres'),
        ({ subject }, notation) => {
          expect(
            IntervalSet.parse(subject.format(notation), { domain: kind.domain }).equals(subject),
          ).toBe(true);
          expect(
            IntervalSet.fromJSON(JSON.parse(JSON.stringify(subject)), {
              domain: kind.domain,
            }).equals(subject),
          ).toBe(true);
        },
      ),
    );
  });
});

test('console.log shows the ranges', () => {
  expect(inspect(set('{[1,3),[5,7]}'))).toBe('IntervalSet<reals> {[1, 3), [5, 7]}');
});
