import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../workspace.js';

const require = createRequire(import.meta.url);
const esm = Object.assign(
  {},
  ...(await Promise.all(LIBRARIES.map((name) => import(`@spanwise/${name}`)))),
);
const cjs = Object.assign({}, ...LIBRARIES.map((name) => require(`@spanwise/${name}`)));

test.each([
  ['ESM', esm, cjs],
  ['CommonJS', cjs, esm],
])('values of the %s copy work in the other', (_, a, b) => {
  expect(a.IntervalSet).not.toBe(b.IntervalSet);
  const ints = a.range(1, 3, { domain: a.integers });
  expect(String(b.rangeExtd(4, 6, { domain: b.integers }).join(ints))).toBe('[1, 6]');
  expect(b.range('a', 'b').isSubsetOf(a.RangeExtd.ALL)).toBe(true);
  expect(
    String(
      b.IntervalSet.from([[0, 9]], { domain: a.integers }).difference(
        new a.MutableIntervalSet([ints]),
      ),
    ),
  ).toBe('{[0, 1), [4, 9)}');
  expect(String(b.SparseRange.parse('9').union(a.SparseRange.from([ints])))).toBe('1-3,9');
  expect(
    new b.CyclicRange(22, 6, { period: 24 }).overlaps(new a.CyclicRange(5, 7, { period: 24 })),
  ).toBe(true);
  expect(b.isBefore(a.parseEdtf('198X'), '1985')).toBe('maybe');
  expect(
    new b.BusinessCalendar()
      .intersection(new a.BusinessCalendar({ weekend: [5] }))
      .add('2024-01-04', 1),
  ).toBe('2024-01-08');
  expect(
    new b.WeeklySchedule({ zone: 'UTC', hours: { daily: '09:00-10:00' } }).within(
      a.bucketOf(0, { every: 'week' }),
    ).size,
  ).toBe(7);
  expect(() => a.range(2, 1)).toThrow(b.SpanwiseError);
});
