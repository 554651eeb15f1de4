import {
  days,
  defineDomain,
  depthOf,
  instants,
  integers,
  IntervalMap,
  IntervalSet,
  isoTimes,
  MutableIntervalSet,
  RangeExtd,
  temporal,
} from '@spanwise/interval-set';
import { TEMPORALS } from '@spanwise/config/temporal';
import { range, Range } from '@spanwise/range-core';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';

const [[, Temporal]] = TEMPORALS;
const end = fc.integer({ min: 0, max: 9 });
const rows = fc.array(
  fc.tuple(end, end, fc.nat(2)).map(([a, b, form]) => {
    const [start, end] = [Math.min(a, b), Math.max(a, b)];
    return [[start, end], { start, end }, range(start, end)][form];
  }),
  { maxLength: 3 },
);

describe('a list of ranges', () => {
  test.each(
    'union intersection difference symmetricDifference gaps overlaps isSubsetOf isSupersetOf isAdjacentTo equals convolve add delete retain toggle replace'.split(
      ' ',
    ),
  )('will do for a set in %s', (method) => {
    fc.assert(
      fc.property(rows, rows, (own, list) => {
        const answer = (other) => String(new MutableIntervalSet(own)[method](other));
        expect(answer(list)).toBe(answer(IntervalSet.from(list)));
      }),
      { numRuns: 100 },
    );
  });

  test('counts as one set among many', () => {
    const ann = [
      [0, 4],
      [2, 6],
    ];
    expect(String(depthOf([ann, [], [{ start: 5, end: 9 }]]))).toBe(
      '{[0, 5) => 1, [5, 6) => 2, [6, 9) => 1}',
    );
    expect(String(IntervalSet.intersectionOf([ann, [[5, 9]]]))).toBe('{[5, 6)}');
  });

  test('changes nothing if one of them is invalid', () => {
    const set = new MutableIntervalSet([[0, 1]]);
    expect(() =>
      set.add([
        [2, 3],
        [5, 4],
      ]),
    ).toBeRefused('REVERSED_RANGE');
    expect(String(set)).toBe('{[0, 1)}');
  });

  test.each([
    ['arrays', (n) => [1, n], (a, b) => a[0] - b[0] || a[1] - b[1]],
    ['objects with a start and an end', (n) => ({ start: n, end: n }), (a, b) => a.start - b.start],
  ])('is told from a pair of %s', (_, at, compare) => {
    const set = IntervalSet.from([[at(0), at(9)]], { domain: defineDomain({ compare }) });
    expect(set.difference([at(2), at(3)]).size).toBe(2);
    expect(
      set.difference([
        [at(2), at(3)],
        [at(5), at(6)],
      ]).size,
    ).toBe(3);
  });
});

test('null is a missing end, and undefined throws', () => {
  expect(String(IntervalSet.from([{ start: 5, end: null }, [null, 1]]))).toBe(
    '{(-Infinity, 1), [5, Infinity)}',
  );
  expect(IntervalMap.from([[{ start: null, end: new Date(5) }, 'a']]).get(new Date(0))).toBe('a');
  expect(String(IntervalSet.from([[null, 1]]))).toBe('{(-Infinity, 1)}');
  expect(RangeExtd.from({ start: null, end: null }).isAll).toBe(true);
  expect(() => IntervalSet.from([{ start: 5, end: undefined }])).toBeRefused('INVALID_VALUE');
});

test('toSpans and toSpan return what toPairs does, or throw where it does', () => {
  const leave = range('2025-03-03', '2025-03-05', { domain: days });
  const span = { start: '2025-03-03', end: '2025-03-06' };
  expect([leave.toSpan(), IntervalSet.from([leave]).toSpans()]).toStrictEqual([span, [span]]);
  for (const other of [range(1, 2), RangeExtd.open(1, 2), RangeExtd.atLeast(1)]) {
    expect(() => other.toSpan()).toBeRefused('UNSUPPORTED');
    expect(() => IntervalSet.from([other]).toSpans()).toBeRefused('UNSUPPORTED');
  }
});

describe('JSON of instants', () => {
  const paris = (text) => DateTime.fromISO(text, { zone: 'Europe/Paris' });
  const hour = [paris('2024-10-27T00:00Z'), paris('2024-10-27T01:00Z')];
  const DOMAINS = [
    instants,
    isoTimes,
    range(...hour).domain,
    temporal(Temporal.Instant),
    temporal(Temporal.ZonedDateTime, { zone: 'Asia/Tokyo' }),
  ];

  test.each(DOMAINS)('that was stored as $name opens in every other', (stored) => {
    for (const domain of DOMAINS) {
      const set = IntervalSet.fromJSON(IntervalSet.from([hour], { domain: stored }).toJSON(), {
        domain,
      });
      expect([set.domain, set.equals(hour)]).toEqual([domain, true]);
    }
  });

  test('loses no digits, and opens in no other kind of domain', () => {
    const fine = range(new Temporal.Instant(1n), new Temporal.Instant(2_000_000n)).toJSON();
    for (const domain of DOMAINS.slice(0, 3))
      expect(() => Range.fromJSON(fine, { domain })).toBeRefused('INVALID_JSON');
    expect(() => Range.fromJSON(fine, { domain: integers })).toBeRefused('DOMAIN_MISMATCH');
  });
});

test('where ISO text has no domain, the error names isoTimes', () => {
  const text = IntervalSet.from([['2024-03-05T10:00Z', '2024-03-05T11:00Z']]);
  const dates = IntervalSet.from([[new Date(0), new Date(1)]]);
  for (const call of [
    () => text.measure,
    () => text.has(new Date()),
    () => text.dropShorterThan({ minutes: 5 }),
    () => text.shift(5),
    () => dates.union(text),
    () => [...range('2024-03-05T10:00Z', '2024-03-05T11:00:00Z')],
    () => RangeExtd.parse('["2024-03-05 10:00+00",)'),
  ])
    expect(call).toThrow('isoTimes');
});
