import {
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  MutableIntervalIndex,
  MutableIntervalSet,
} from '@spanwise/interval-set';
import { computed, effect, reactive, ref, watch } from '@vue/reactivity';
import lodash from 'lodash';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';

describe.each([
  ['a Proxy', (value) => new Proxy(value, {})],
  ["Vue's reactive", reactive],
  ['Object.freeze', Object.freeze],
])('inside %s', (_, wrap) => {
  test('every class answers and takes edits', () => {
    const set = wrap(IntervalSet.from([[0, 2]]));
    const live = wrap(new MutableIntervalSet(set)).add([5, 6]);
    const map = wrap(new IntervalMap()).set([0, 2], 'a');
    const index = wrap(IntervalIndex.from([1], (n) => [n, n + 1]));
    const booked = wrap(new MutableIntervalIndex([], (n) => [n, n + 1])).add(1);
    expect([set.union(live), live.complementView().view([0, 9]), map].map(String)).toEqual([
      '{[0, 2), [5, 6)}',
      '{[2, 5), [6, 9)}',
      '{[0, 2) => "a"}',
    ]);
    expect([index.containing(1), booked.containing(1), booked.delete(1)]).toEqual([[1], [1], true]);
    expect(inspect(live)).toBe('MutableIntervalSet<reals> {[0, 2), [5, 6)}');
  });
});

test('a field-by-field copy says how to make a real one', () => {
  const index = new MutableIntervalIndex([], (n) => [n, 9]);
  for (const value of [new MutableIntervalSet(), new IntervalMap(), index]) {
    expect(() => lodash.cloneDeep(value).size).toBeRefused('UNSUPPORTED');
  }
});

test('a computed sees an edit of a set, also through a view and as an argument', () => {
  const live = ref(new MutableIntervalSet([[0, 1]]));
  const free = live.value.complementView().view([0, 10]);
  const all = computed(() => [live.value.measure, live.value.has(3), free.size]);
  const clashes = computed(() => IntervalSet.from([[7, 8]]).overlaps(live.value));
  expect([all.value, clashes.value]).toEqual([[1, false, 1], false]);
  live.value.add([3, 4]);
  expect([all.value, clashes.value]).toEqual([[2, true, 2], false]);
  free.delete([7, 10]);
  expect([all.value, clashes.value]).toEqual([[5, true, 2], true]);
});

test('a computed sees an edit of a map and of an index', () => {
  const state = reactive({
    map: new IntervalMap(),
    index: new MutableIntervalIndex([], (n) => [n, 9]),
  });
  const seen = computed(() => [state.map.get(1), [...state.map].length, state.index.containing(1)]);
  expect(seen.value).toEqual([undefined, 0, []]);
  state.map.set([0, 2], 'a');
  expect(seen.value).toEqual(['a', 1, []]);
  state.index.add(0);
  expect(seen.value).toEqual(['a', 1, [0]]);
  state.map.clear();
  expect(seen.value).toEqual([undefined, 0, [0]]);
});

test('a deep watcher sees edits, and an effect that only edits does not', () => {
  const live = reactive(new MutableIntervalSet());
  const calls = { watcher: 0, writer: 0 };
  watch(live, () => calls.watcher++);
  effect(() => live.add([calls.writer++, 5]));
  live.add([7, 8]);
  expect(calls).toEqual({ watcher: 2, writer: 1 });
});
