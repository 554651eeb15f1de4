import { TEMPORALS } from '@spanwise/config/temporal';
import { IntervalSet } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { days, defineDomain, equalityTester, SparseRange } from '@spanwise/sparse-range';
import assert from 'node:assert';
import { describe, expect, test } from 'vitest';

const { parse } = SparseRange;

describe.each(TEMPORALS)('with %s', (_, Temporal) => {
  const day = (text) => Temporal.PlainDate.from(text);

  test('plain dates come back as they went in, and move by months', () => {
    const off = SparseRange.from([
      day('2024-01-31'),
      { start: day('2024-02-28'), end: day('2024-03-01') },
    ]);
    expect(off.toArray().map((each) => each.day)).toEqual([31, 28, 29]);
    expect([off.indexOf('2024-02-29'), String(off.shift({ months: 1 }))]).toEqual([
      2,
      '2024-02-29,2024-03-28..2024-03-29',
    ]);
  });

  test.each([
    ['PlainYearMonth', '2024-01', '2024-03'],
    ['PlainTime', '09:00', '17:30'],
    ['PlainDateTime', '2024-01-01T09:00', '2024-01-02T00:00'],
    ['Instant', '2024-01-01T09:00:00.000000001Z', '2024-01-02T00:00Z'],
    [
      'ZonedDateTime',
      '2024-01-01T09:00[America/Port-au-Prince]',
      '2024-07-02T00:00[America/Port-au-Prince]',
    ],
  ])('a list of %s reads back', (type, begin, end) => {
    const list = SparseRange.from([range(Temporal[type].from(begin), Temporal[type].from(end))]);
    expect(String(list)).toContain('..');
    expect(parse(String(list), { domain: list.domain }).equals(list)).toBe(true);
  });

  test('dates can be compared with a finer instant', () => {
    const open = SparseRange.from([[new Date(0), new Date(9)]]);
    const fine = new Temporal.Instant(1n);
    expect([open.has(fine), open.overlaps(fine), open.isSupersetOf([fine, new Date(5)])]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

test('{ start, end } is a half-open range, unless it is a value of the domain', () => {
  expect(String(parse('1').union({ start: 3, end: 6 }))).toBe('1,3-5');
  const domain = defineDomain({ compare: (a, b) => a.start - b.start });
  const shift = { start: 1, end: 5 };
  expect(SparseRange.from([shift], { domain }).min).toBe(shift);
});

test('a step counts members, and says so of an amount of time', () => {
  const week = parse('2024-01-01..2024-01-07', { domain: days });
  expect(() => week.step({ days: 2 })).toThrow('a count of members');
  expect(() => week.chunks({ days: 2 })).toBeRefused('INVALID_ARGUMENT');
});

test('the runs leave as half-open pairs, and as a multirange', () => {
  const pages = parse('1-3,7');
  expect([pages.toPairs(), pages.toPostgres()]).toEqual([
    [
      [1, 4],
      [7, 8],
    ],
    '{[1,4),[7,8)}',
  ]);
});

test('deep equality sees the members and not what was counted, also inside a Proxy', () => {
  const pages = new Proxy(parse('1-3,9-'), {});
  expect([pages.at(3), String(pages.union(4))]).toEqual([9, '1-4,9-']);
  assert.deepStrictEqual(pages, parse('9-,1-3'));
  assert.notDeepEqual(pages, parse('1-3,8-'));
  const others = [parse('1-3,9-'), parse('1-'), IntervalSet.from(pages.toIntervalSet())];
  expect(others.map((other) => equalityTester(pages, other))).toEqual([true, false, false]);
  expect(equalityTester(others[2], pages)).toBe(false);
});
