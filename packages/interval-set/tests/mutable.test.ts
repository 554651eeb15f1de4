import {
  bigints,
  integers,
  IntervalMap,
  IntervalSet,
  MutableIntervalSet,
} from '@spanwise/interval-set';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KINDS, modelOf, seeded } from './model.js';

test('adding joins neighbours, and the first end settles the domain', () => {
  const live = new MutableIntervalSet().add([0, 1]).add([2, 3]).add([1, 2]);
  expect([String(live), live.size]).toEqual(['{[0, 3)}', 1]);
  expect(new MutableIntervalSet().add([new Date(0), new Date(5)]).measure).toBe(5);
  expect(String(MutableIntervalSet.fromJSON(live.toJSON()).delete([1, 2]))).toBe(
    '{[0, 1), [2, 3)}',
  );
});

test('a snapshot and an iteration do not see later edits', () => {
  const live = new MutableIntervalSet([
    [0, 1],
    [2, 3],
  ]);
  const snapshot = live.snapshot();
  for (const range of live) live.add(range.shift(10));
  expect([snapshot.size, live.size, live.clear().isEmpty]).toEqual([2, 4, true]);
});

test('a refused edit changes nothing', () => {
  const live = new MutableIntervalSet([[0, 1]]);
  expect(() =>
    live.view([0, 5]).add(
      IntervalSet.from([
        [2, 3],
        [7, 8],
      ]),
    ),
  ).toBeRefused('OUTSIDE_VIEW');
  expect(String(live)).toBe('{[0, 1)}');
  const fresh = new MutableIntervalSet();
  expect(() => fresh.add(['b', 'a'])).toBeRefused('REVERSED_RANGE');
  expect(fresh.add([1, 2]).domain.name).toBe('reals');
});

describe.each(KINDS)('over $name', (kind) => {
  const { probes, range, membersOf, runsOf } = modelOf(kind);
  const EDITS = {
    add: (was, is) => was || is,
    delete: (was, is) => was && !is,
    retain: (was, is) => was && is,
    toggle: (was, is) => was !== is,
  };

  test('edits through views of views agree with a list of members', () => {
    const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(4), range);
    fc.assert(
      fc.property(range, fc.array(edit, { maxLength: 12 }), (window, edits) => {
        const live = new MutableIntervalSet([], kind);
        let members = new Set();
        const views = [
          { view: live, sees: (x) => members.has(x) },
          { view: live.complementView(), sees: (x) => !members.has(x) },
          {
            view: live.view(window.range),
            sees: (x) => window.has(x) && members.has(x),
            isClipped: true,
          },
          {
            view: live.complementView().view(window.range),
            sees: (x) => window.has(x) && !members.has(x),
            isClipped: true,
          },
          {
            view: live.view(window.range).complementView(),
            sees: (x) => !(window.has(x) && members.has(x)),
            isClipped: true,
          },
        ];
        for (const [name, which, given] of edits) {
          const { view, sees, isClipped } = views[which];
          const flipped = probes.filter((x) => sees(x) !== EDITS[name](sees(x), given.has(x)));
          if (isClipped && !flipped.every(window.has)) {
            expect(() => view[name](given.range)).toBeRefused('OUTSIDE_VIEW');
          } else {
            view[name](given.range);
            members = new Set(probes.filter((x) => members.has(x) !== flipped.includes(x)));
          }
          for (const each of views) {
            expect([membersOf(each.view), each.view.size]).toEqual([
              probes.filter(each.sees),
              runsOf(each.sees),
            ]);
            expect(each.view.span().equals(each.view.snapshot().span())).toBe(true);
            expect(
              each.view
                .intersection(given.range)
                .equals(each.view.snapshot().intersection(given.range)),
            ).toBe(true);
          }
        }
      }),
      { numRuns: 120 },
    );
  });
});

test.each([
  [integers, Number],
  [bigints, BigInt],
])('thousands of edits split and join chunks in domain %#', (domain, toValue) => {
  const random = seeded(3);
  const cells = new Uint8Array(30_000);
  const [live, map] = [new MutableIntervalSet([], { domain }), new IntervalMap({ domain })];
  const runsOf = (values) => {
    const runs = [];
    values.forEach((value, i) =>
      value !== values[i - 1] ? runs.push([i, i + 1, value]) : runs.at(-1)[1]++,
    );
    return runs.filter(([, , value]) => value);
  };
  let largest = 0;
  for (let round = 0; round < 30; round++) {
    for (let i = 0; i < 1500; i++) {
      const begin = random(cells.length);
      const end = Math.min(begin + random(random(400) ? 6 : 4000), cells.length);
      // Rounds that mostly fill alternate with rounds that mostly clear.
      const value = random(10) < (round % 10 < 5 ? 7 : 1) ? 1 + random(2) : 0;
      const pair = [toValue(begin), toValue(end)];
      cells.fill(value, begin, end);
      live[value ? 'add' : 'delete'](pair);
      map[value ? 'set' : 'delete'](pair, value);
      const probe = random(cells.length);
      if (
        live.has(toValue(probe)) !== cells[probe] > 0 ||
        (map.get(toValue(probe)) ?? 0) !== cells[probe]
      )
        expect.fail(`wrong at ${probe}`);
    }
    expect(
      Array.from(map, ([range, value]) => [Number(range.begin), Number(range.end), value]),
    ).toEqual(runsOf(cells));
    expect(Array.from(live, (range) => [Number(range.begin), Number(range.end), 1])).toEqual(
      runsOf(cells.map(Math.sign)),
    );
    expect([map.size, live.size]).toEqual([[...map].length, [...live].length]);
    largest = Math.max(largest, live.size);
  }
  expect(largest).toBeGreaterThan(1000);
});
