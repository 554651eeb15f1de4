import {
  equalityTester,
  instants,
  integers,
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  isoTimes,
  MutableIntervalIndex,
  MutableIntervalSet,
} from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { expect as jestExpect } from 'expect';
import lodash from 'lodash';
import assert from 'node:assert';
import { describe, expect, test } from 'vitest';

function passes(check) {
  try {
    check();
    return true;
  } catch (error) {
    if (error.name === 'SpanwiseError' || error instanceof TypeError) throw error;
    return false;
  }
}

const verdicts = (a, b) => [
  passes(() => expect(a).toEqual(b)),
  passes(() => expect(a).toStrictEqual(b)),
  passes(() => jestExpect(a).toEqual(b)),
  passes(() => assert.deepEqual(a, b)),
  passes(() => assert.deepStrictEqual(a, b)),
  lodash.isEqual(a, b),
];

describe.each([
  ['IntervalSet', (each) => IntervalSet.from([each])],
  ['MutableIntervalSet', (each) => new MutableIntervalSet().add(each)],
  ['a view', (each) => new MutableIntervalSet([each]).complementView().complementView()],
  ['IntervalMap', (each) => new IntervalMap().set(each, 'a')],
  ['IntervalIndex', (each) => IntervalIndex.from(['a'], () => each)],
  ['MutableIntervalIndex', (each) => new MutableIntervalIndex(['a'], () => each)],
])('%s with no set-up', (_, make) => {
  test.each([
    ['an end', [9, 10.5], [9, 11]],
    ['a side', [9, 10.5], range(9, 10.5)],
    ['the domain', [9, 11], range(9, 11, { domain: integers, excludeEnd: true })],
    ['a bigint', [1n, 2n], [1n, 3n]],
  ])('never passes for one that differs in %s', (_what, a, b) => {
    expect(verdicts(make(a), make(b))).not.toContain(true);
    // lodash takes no two objects of a class that it does not know by its tag for equal.
    expect(verdicts(make(a), make(a)).slice(0, -1)).not.toContain(false);
  });
});

test('neither queries nor the edits that led to a value show in it', () => {
  const live = new MutableIntervalSet([range(0, 9)]).delete([2, 20]);
  expect([live.measure, live.snapshot().size]).toEqual([2, 1]);
  assert.deepStrictEqual(live, new MutableIntervalSet([[0, 2]]));
  assert.deepStrictEqual(
    new IntervalMap().set(range(0, 9), 1).delete([2, 20]),
    IntervalMap.from([[[0, 2], 1]]),
  );
  assert.notDeepEqual(new IntervalMap().set([0, 1], 'a'), new IntervalMap().set([0, 1], 'b'));
});

describe('equalityTester', () => {
  const hour = [new Date(0), new Date(3_600_000)];

  test('compares sets by their members, and knows them from ranges and maps', () => {
    const set = IntervalSet.from([hour]);
    const others = [
      new MutableIntervalSet([hour], { domain: isoTimes }),
      set.complement(),
      set.span(),
      new IntervalMap().set(hour, 1),
      hour,
    ];
    expect(others.map((other) => equalityTester(set, other))).toEqual([
      true,
      false,
      false,
      false,
      undefined,
    ]);
    expect(others.map((other) => equalityTester(other, set))).toEqual([
      true,
      false,
      false,
      false,
      undefined,
    ]);
  });

  test('compares maps by their entries, and leaves objects to the runner', () => {
    const mapOf = (value, domain = instants) => new IntervalMap({ domain }).set(hour, value);
    const pairs = [
      [mapOf(1), mapOf(1, isoTimes)],
      [mapOf(1), mapOf(2)],
      [mapOf(1), mapOf(1).delete([new Date(0), new Date(1)])],
      [mapOf({ n: 1 }), mapOf({ n: 1 })],
    ];
    expect(pairs.map((pair) => equalityTester(...pair))).toEqual([true, false, false, undefined]);
    jestExpect.addEqualityTesters([equalityTester]);
    jestExpect(mapOf({ n: 1 })).toEqual(mapOf({ n: 1 }));
    jestExpect(mapOf({ n: 1 })).not.toEqual(mapOf({ n: 2 }));
  });
});
