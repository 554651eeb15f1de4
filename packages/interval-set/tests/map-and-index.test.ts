import {
  depthOf,
  flatten,
  integers,
  IntervalIndex,
  IntervalMap,
  isSpannedBy,
  overlapsAmong,
} from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KINDS, modelOf, seeded } from './model.js';

const add = (a, b) => a + b;
const ints = (begin, end) => range(begin, end, { domain: integers });

describe('IntervalMap', () => {
  test('joins equal neighbours and keeps falsy values', () => {
    const map = new IntervalMap().set([0, 2], 5).set([2, 4], 3).merge([2, 4], 2, add);
    expect(String(map)).toBe('{[0, 4) => 5}');
    map.merge([6, 7], 0, add).set([7, 8], null).set([8, 9], '');
    expect([6, 7, 8, 9].map((point) => map.get(point))).toEqual([0, null, '', undefined]);
    expect(() => map.set([0, 1], undefined)).toBeRefused('INVALID_VALUE');
  });

  test('answers by window and by value', () => {
    const map = IntervalMap.from(
      [
        [[0, 9], { id: 1 }],
        [[3, 4], { id: 2 }],
        [[9, 10], { id: 1 }],
      ],
      { equals: (a, b) => a.id === b.id },
    );
    expect(String(map.pointsOf({ id: 1 }))).toBe('{[0, 3), [4, 10)}');
    expect(String(map.within([3.5, 5]))).toBe('{[3.5, 4) => {"id":2}, [4, 5) => {"id":1}}');
    expect([...map.measureByValue()]).toEqual([
      [{ id: 1 }, 9],
      [{ id: 2 }, 1],
    ]);
    expect(String(map.rangeContaining(7))).toBe('[4, 10)');
  });

  test('is unchanged by a combiner that throws or edits it', () => {
    const map = new IntervalMap().set([0, 1], 1).set([2, 3], 2);
    expect(() => map.merge([0, 5], 1, (old) => (old === 2 ? undefined : 9))).toBeRefused(
      'INVALID_VALUE',
    );
    expect(String(map)).toBe('{[0, 1) => 1, [2, 3) => 2}');
    expect(() => map.merge([0, 1], 1, () => map.delete([2, 3]).size)).toBeRefused('UNSUPPORTED');
  });

  test('keeps every value through JSON, or refuses', () => {
    const values = [
      0,
      null,
      Infinity,
      NaN,
      10n ** 30n,
      new Date(5),
      { a: [1n, undefined], $spanwise: 'bigint' },
    ];
    const json = JSON.parse(
      JSON.stringify(IntervalMap.from(values.map((value, i) => [[i, i + 1], value]))),
    );
    expect(Array.from(IntervalMap.fromJSON(json), ([, value]) => value)).toEqual(values);
    expect(() => new IntervalMap().set([0, 1], new Map()).toJSON()).toBeRefused('UNSUPPORTED');
    expect(() =>
      IntervalMap.fromJSON({ ...json, entries: [json.entries[0], json.entries[0]] }),
    ).toBeRefused('INVALID_JSON');
    expect(() =>
      IntervalMap.fromJSON({ ...json, entries: [{ ...json.entries[0], value: undefined }] }),
    ).toBeRefused('INVALID_JSON');
  });
});

describe('flatten', () => {
  const priority = ['planned', 'available', 'standby'];
  const pieces = (planned, available, standby) =>
    Array.from(
      flatten(
        [
          [available, 'available'],
          [standby, 'standby'],
          [planned, 'planned'],
        ],
        { priority },
      ),
      ([piece, label]) => `${label} ${piece.begin}-${piece.end}`,
    ).join(', ');

  test('lets the first listed label win', () => {
    expect(pieces([6, 15], [3, 12], [12, 18])).toBe('available 3-6, planned 6-15, standby 15-18');
    expect(pieces([6, 9], [3, 12], [12, 18])).toBe(
      'available 3-6, planned 6-9, available 9-12, standby 12-18',
    );
    expect(pieces([24, 33], [23, 34], [22, 35])).toBe(
      'standby 22-23, available 23-24, planned 24-33, available 33-34, standby 34-35',
    );
  });

  test('refuses a label that the list lacks', () => {
    expect(() => flatten([[[0, 1], 'sick']], { priority })).toBeRefused('INVALID_VALUE');
  });

  test('combines n log n times when all entries overlap', () => {
    let calls = 0;
    const entries = Array.from({ length: 4096 }, (_, i) => [[i, 9000 - i], 1]);
    expect(IntervalMap.from(entries, { combine: (a, b) => (calls++, a + b) }).get(4500)).toBe(4096);
    expect(calls).toBeLessThanOrEqual(2 * 4096 * 12);
  });
});

test('coverage', () => {
  expect(
    String(overlapsAmong([ints(-4, 4), ints(2, 7), ints(5, 12)], { within: ints(0, 10) })),
  ).toBe('{[2, 8)}');
  expect([4, 5, 6].map((begin) => isSpannedBy(ints(0, 10), [ints(0, 4), ints(begin, 10)]))).toEqual(
    [false, true, false],
  );
  expect(isSpannedBy(ints(0, 10), [ints(0, 3), ints(4, 10)])).toBe(true);
  expect(isSpannedBy([0, 1], [])).toBe(false);
});

describe.each(KINDS)('over $name', (kind) => {
  const { probes, range: anyRange } = modelOf(kind);
  const valuesOf = (map) => probes.map((x) => map.get(kind.toValue(x)));

  test('bulk building equals merging one by one', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(anyRange, fc.constantFrom('a', 'b', ''))),
        anyRange,
        (given, window) => {
          const entries = given.map(([part, value]) => [part.range, value]);
          const held = probes.map((x) =>
            given.filter(([part]) => part.has(x)).map(([, value]) => value),
          );
          const bulk = IntervalMap.from(entries, { domain: kind.domain, combine: add });
          const single = entries.reduce(
            (map, entry) => map.merge(...entry, add),
            new IntervalMap({ domain: kind.domain }),
          );
          const expected = held.map((values) => (values.length ? values.join('') : undefined));
          expect([valuesOf(bulk), valuesOf(single), single.size]).toEqual([
            expected,
            expected,
            bulk.size,
          ]);
          expect(valuesOf(bulk.within(window.range))).toEqual(
            expected.map((value, i) => (window.has(probes[i]) ? value : undefined)),
          );
          expect(valuesOf(IntervalMap.from(entries, { domain: kind.domain }))).toEqual(
            held.map((values) => values.at(-1)),
          );
          expect(
            valuesOf(
              depthOf(
                entries.map(([each]) => each),
                kind,
              ),
            ),
          ).toEqual(held.map((values) => values.length || undefined));
        },
      ),
    );
  });

  test('the index finds what a scan finds', () => {
    fc.assert(
      fc.property(
        fc.array(anyRange, { maxLength: 60, size: 'max' }),
        anyRange,
        fc.constantFrom(...probes),
        (parts, query, point) => {
          const ids = [...parts.keys()];
          const index = IntervalIndex.from(ids, (id) => parts[id].range, kind);
          const sorted = (found) => found.sort((a, b) => a - b);
          expect(sorted(index.overlapping(query.range))).toEqual(
            ids.filter((id) => probes.some((x) => parts[id].has(x) && query.has(x))),
          );
          expect(sorted(index.containing(kind.toValue(point)))).toEqual(
            ids.filter((id) => parts[id].has(point)),
          );
          expect(sorted([...index])).toEqual(ids);
        },
      ),
    );
  });
});

test('the index keeps items with the same bounds', () => {
  expect(IntervalIndex.from(['a', 'b', 'c'], () => [1, 2]).containing(1)).toEqual(['a', 'b', 'c']);
});

test('a deep index with a few long items gives them in order of begin', () => {
  const random = seeded(5);
  const items = Array.from({ length: 20_000 }, () => random(1e6)).map((begin) => [
    begin,
    begin + random(random(500) ? 90 : 1e6),
  ]);
  const index = IntervalIndex.from(items, (item) => item);
  for (let at = 0; at < 1e6; at += 9973) {
    const expected = items
      .filter(([begin, end]) => begin < end && begin < at + 50 && end > at)
      .sort((a, b) => a[0] - b[0]);
    expect(index.overlapping([at, at + 50])).toEqual(expected);
  }
});
