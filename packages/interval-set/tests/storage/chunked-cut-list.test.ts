import { bigints, integers, IntervalMap, MutableIntervalSet } from '@spanwise/interval-set';
import { expect, test } from 'vitest';
import { seeded } from '../model.js';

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
