import { days, integers, IntervalSet, letters } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { KINDS, modelOf, seeded } from './model.js';

const set = (text) => IntervalSet.parse(text);
const pg = (subject) => subject.format('postgres');
const ints = (begin, end) => range(begin, end, { domain: integers });

describe('worked examples', () => {
  test.each([
    ['{[0,2),[3,5)}', 'intersection', '{[1,4),[5,6)}', '{[1,2),[3,4)}'],
    ['{[0,2),[3,5)}', 'difference', '{[1,4),[5,6)}', '{[0,1),[4,5)}'],
    ['{[0,2),[4,6)}', 'symmetricDifference', '{[1,5),[7,8)}', '{[0,1),[2,4),[5,6),[7,8)}'],
    ['{[0,4)}', 'convolve', '{[-1,2)}', '{[-1,6)}'],
    ['{[0,4)}', 'convolve', '{}', '{}'],
    ['{[0,1),[10,12)}', 'convolve', '{[-2,1),[1,2)}', '{[-2,3),[8,14)}'],
    ['{[1,2)}', 'intersection', '{[2,3)}', '{}'],
  ])('%s %s %s', (a, operation, b, result) => {
    expect(pg(set(a)[operation](set(b)))).toBe(result);
  });

  test('merging', () => {
    expect(
      IntervalSet.from([
        [0, 1],
        [2, 3],
        [1, 2],
      ])
        .toArray()
        .map(String),
    ).toEqual(['[0, 3)']);
    expect(pg(IntervalSet.from([range(0, 10), range(1, 2), range(5, 6)]))).toBe('{[0,10]}');
    expect(IntervalSet.from(Array.from({ length: 200_000 }, (_, i) => [-i, 1 - i])).size).toBe(1);
    expect(set('{[1,2)}').overlaps([2, 3])).toBe(false);
  });

  test('members, closure and span', () => {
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

  test('buffer, shift and convolve', () => {
    const results = [
      set('{[1,2)}').buffer(1, 2),
      set('{[0,4)}').buffer(-1, -2),
      set('{[1,2)}').buffer(-0.5, -0.5),
      set('{[0,1)}').shift(1),
      set('{[0,1),[2,3)}').buffer(0.5),
    ];
    expect(results.map(pg)).toEqual(['{[0,4)}', '{[1,2)}', '{}', '{[1,2)}', '{[-0.5,3.5)}']);
    expect(set('{[0,4)}').convolve(RangeExtd.NONE).isEmpty).toBe(true);
    expect(pg(IntervalSet.from([ints(1, 2)]).convolve(ints(10, 11)))).toBe('{[11,14)}');
    expect(
      pg(IntervalSet.from([['2024-02-28', '2024-02-29']], { domain: days }).convolve(range(1, 2))),
    ).toBe('{[2024-02-29,2024-03-02)}');
  });

  test('strings and letters', () => {
    const word = IntervalSet.from([range('d', 'f')]);
    expect(String(word.complement())).toBe('{(-Infinity, d), (f, Infinity)}');
    expect(word.complement().complement().equals(word)).toBe(true);
    const columns = IntervalSet.from([RangeExtd.closed('A', 'FB', { domain: letters })])
      .union(range('P', 'Q'))
      .union(['P', 'DF']);
    expect(columns.difference(range('BC', 'MA'))).toMatchObject({ size: 1, min: 'A', max: 'BB' });
  });

  test('gaps', () => {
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

  test('bad pairs are refused', () => {
    expect(() => IntervalSet.from([[2, 1]])).toBeRefused('REVERSED_RANGE');
    expect(() =>
      IntervalSet.from([
        [0, 1],
        [0, NaN],
      ]),
    ).toBeRefused('INVALID_VALUE');
    expect(() =>
      IntervalSet.from([
        [0, 1],
        ['0', '1'],
      ]),
    ).toBeRefused('INVALID_VALUE');
    expect(() => IntervalSet.from([[0, 1, 2]])).toBeRefused('INVALID_ARGUMENT');
  });
});

describe.each(KINDS)('laws over $name', (kind) => {
  const { probes, range: anyRange, membersOf, runsOf } = modelOf(kind);
  const anySet = fc.array(anyRange, { maxLength: 5 }).map((parts) => ({
    subject: IntervalSet.from(
      parts.map((part) => part.range),
      kind,
    ),
    has: (x) => parts.some((part) => part.has(x)),
  }));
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

test.each([
  ['uniform', (random) => random(1e6) - 5e5],
  ['clustered', (random) => random(3) * 1e15 + random(1e4)],
  ['of every magnitude', (random) => (random(2) ? 1 : -1) * 2 ** (random(2090) - 1070)],
  ['mostly equal', (random) => [-Infinity, 0, 5e-324, 1e308, -1e308][random(5)]],
])('a large set is built right from begins that are %s', (_, next) => {
  const random = seeded(7);
  const pairs = Array.from({ length: 5000 }, () => next(random)).map((x) => [
    x,
    isFinite(x) ? x + (Math.abs(x) * 1e-9 || 1e-320) : -1.5e308,
  ]);
  const merged = [];
  for (const [begin, end] of pairs
    .toSorted((a, b) => Math.sign(a[0] - b[0]) || 0)
    .filter(([a, b]) => a < b)) {
    if (merged.length && begin <= merged.at(-1)[1])
      merged.at(-1)[1] = Math.max(merged.at(-1)[1], end);
    else merged.push([begin, end]);
  }
  expect(
    IntervalSet.from(pairs)
      .toArray()
      .map(({ begin, end }) => [begin, end]),
  ).toEqual(merged);
});

test.each([
  ['[1,2)', 0],
  ['{[1,2)', 6],
  ['{[1,2),}', 7],
  ['{[1,2) [3,4)}', 6],
  ['{[1,x)}', 4],
])('the text %j is refused', (text, position) => {
  expect(() => set(text)).toBeRefused('INVALID_TEXT', position);
});

test('malformed JSON is refused', () => {
  const json = set('{[1,2)}').toJSON();
  for (const ranges of [null, [null], [...json.ranges, { begin: 3 }]])
    expect(() => IntervalSet.fromJSON({ ...json, ranges })).toBeRefused('INVALID_JSON');
});

test('console.log shows the ranges', () => {
  expect(inspect(set('{[1,3),[5,7]}'))).toBe('IntervalSet<reals> {[1, 3), [5, 7]}');
});
