import { TEMPORALS } from '@spanwise/config/temporal';
import {
  days,
  depthOf,
  instants,
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  isoTimes,
  MutableIntervalIndex,
  MutableIntervalSet,
  overlappingPairs,
  temporal,
} from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { rangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { DateTime, Interval } from 'luxon';
import { describe, expect, test } from 'vitest';

const iso = (hour) => `2024-03-12T${String(hour).padStart(2, '0')}:00:00.000Z`;
const hoursOf = (set) =>
  IntervalSet.from(set, { domain: instants })
    .toPairs()
    .map((pair) => pair.map((date) => date.getUTCHours()).join('-'))
    .join(' ');

describe.each(TEMPORALS)('with %s', (_, Temporal) => {
  const TYPES = [
    ['Date', (hour) => new Date(iso(hour))],
    ['DateTime', (hour) => DateTime.fromISO(iso(hour), { zone: 'Asia/Tokyo' })],
    ['Instant', (hour) => Temporal.Instant.from(iso(hour))],
    [
      'ZonedDateTime',
      (hour) => Temporal.Instant.from(iso(hour)).toZonedDateTimeISO('Europe/Paris'),
    ],
    ['ISO text', iso, { domain: isoTimes }],
  ];
  const setOf = ([, at, options], from, to) =>
    IntervalSet.from([{ start: at(from), end: at(to) }], options);

  test.each(TYPES.flatMap((a) => TYPES.map((b) => [a[0], b[0], a, b])))(
    'a set of %s combines with one of %s, and keeps its own type',
    (_a, _b, ownType, otherType) => {
      const [a, b] = [setOf(ownType, 9, 12), setOf(otherType, 11, 14)];
      const results = [
        a.union(b),
        a.intersection(b),
        a.difference(b),
        a.symmetricDifference(b),
        a.gaps(b),
        IntervalSet.unionOf([a, b]),
        IntervalSet.intersectionOf([a, b]),
        depthOf([a, b]).pointsOf(2),
        new MutableIntervalSet(a).toggle(b),
        new MutableIntervalSet(a).replace(b),
      ];
      expect(results.map(hoursOf)).toEqual([
        '9-14',
        '11-12',
        '9-11',
        '9-11 12-14',
        '12-14',
        '9-14',
        '11-12',
        '11-12',
        '9-11 12-14',
        '11-14',
      ]);
      expect(results.every((result) => result.domain === a.domain)).toBe(true);
      expect([
        a.overlaps(b),
        a.has(otherType[1](9)),
        a.equals(setOf(otherType, 9, 12)),
        a.isAdjacentTo(setOf(otherType, 12, 13)),
        a.isSubsetOf(b),
      ]).toEqual([true, true, true, true, false]);
    },
  );

  test('instants finer than a millisecond get the answers that an exact set gives', () => {
    const exact = { domain: temporal(Temporal.Instant) };
    const quarter = (n) => new Temporal.Instant(BigInt(n) * 250_000n);
    const shaped =
      (at) =>
      ([a, b, shape]) =>
        rangeExtd(at(Math.min(a, b)), at(Math.max(a, b)), {
          excludeBegin: shape > 1,
          excludeEnd: shape % 2 > 0,
        });
    const coarse = fc.tuple(fc.nat(5), fc.nat(5), fc.nat(3)).map(shaped((n) => new Date(n)));
    const fine = fc.tuple(fc.nat(20), fc.nat(20), fc.nat(3)).map(shaped(quarter));
    fc.assert(
      fc.property(fc.array(coarse, { maxLength: 3 }), fine, (ranges, query) => {
        const answers = (options) => {
          const set = IntervalSet.from(ranges, options);
          const questions = ['overlaps', 'isSubsetOf', 'isSupersetOf', 'isAdjacentTo', 'equals'];
          const indexes = [IntervalIndex, MutableIntervalIndex].map(
            (Index) => new Index(ranges.keys(), (i) => ranges[i], options),
          );
          return [
            [query, IntervalSet.from([query])].map((other) =>
              questions.map((name) => set[name](other)),
            ),
            indexes.map((index) => [index.overlapping(query), index.containing(query.begin)]),
            set.has(query.begin),
            set.nearest(query.begin)?.measure,
          ];
        };
        expect(answers({ domain: instants })).toEqual(answers(exact));
      }),
    );
  });

  test('a result that would need finer digits than the set has is refused', () => {
    const dates = IntervalSet.from([[new Date(10), new Date(20)]]);
    const late = new Temporal.Instant(15_000_001n);
    expect(dates.intersection([new Temporal.Instant(1n), Infinity]).equals(dates)).toBe(true);
    expect(dates.firstGap({ from: late }).begin).toEqual(new Date(20));
    for (const call of [
      () => dates.intersection([late, Infinity]),
      () => dates.difference(IntervalSet.from([[late, Infinity]])),
      () => dates.advance(late, 1),
      () => new MutableIntervalSet(dates).delete([late, Infinity]),
    ]) {
      expect(call).toBeRefused('INVALID_VALUE');
    }
  });

  test('plain dates are discrete, and combine with days but not with instants', () => {
    const day = (text) => Temporal.PlainDate.from(text);
    const stay = IntervalSet.from([range(day('2024-02-27'), day('2024-02-29'))]);
    const longer = stay.union(IntervalSet.from([['2024-03-01', '2024-03-03']], { domain: days }));
    const [[begin, end]] = longer.toPairs();
    expect([begin.equals('2024-02-27'), end.equals('2024-03-03'), longer.measure]).toEqual([
      true,
      true,
      5,
    ]);
    expect(() => stay.union(setOf(TYPES[0], 1, 2))).toBeRefused('DOMAIN_MISMATCH');
  });

  test('maps and indexes take any instant, and { start, end }', () => {
    const at = TYPES[3][1];
    const shifts = [{ start: at(9), end: at(12) }, Interval.fromISO(`${iso(11)}/${iso(14)}`)];
    const rota = IntervalMap.from(shifts.map((shift, i) => [shift, i])).delete([iso(13), iso(20)]);
    expect([rota.get(new Date(iso(10))), rota.get(iso(11)), rota.has(at(13))]).toEqual([
      0,
      1,
      false,
    ]);
    expect(rota.rangeContaining(iso(9)).begin.equals(at(9))).toBe(true);
    expect(IntervalIndex.from(shifts, (shift) => shift).containing(iso(11))).toHaveLength(2);
    expect([...overlappingPairs(shifts, (shift) => shift)]).toHaveLength(1);
  });

  test('text and JSON keep every nanosecond, and round lets the finer digits go', () => {
    const text = '{["2024-03-12 14:00:00.000001+00","2024-03-12 15:00:00.5+00")}';
    const options = { domain: temporal(Temporal.Instant) };
    const set = IntervalSet.parse(text, options);
    expect([set.toPostgres(), set.format('postgres')]).toEqual([text, text]);
    expect(IntervalSet.fromJSON(JSON.parse(JSON.stringify(set)), options).equals(set)).toBe(true);
    expect(() => IntervalSet.parse(text, { domain: instants })).toBeRefused('INVALID_TEXT');
    expect(IntervalSet.parse(text, { domain: instants, round: 'ceil' }).min).toEqual(
      new Date('2024-03-12T14:00:00.001Z'),
    );
  });
});
