import { depthOf, IntervalIndex, IntervalSet, days, isoTimes } from '@spanwise/interval-set';
import {
  gaps,
  intersect,
  lanes,
  merge,
  overlapJoin,
  segments,
  slots,
  subtract,
  total,
} from '@spanwise/spans';
import { dateTimes, slotsIn } from '@spanwise/time-range';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySpans, TYPES } from '../../../packages/spans/tests/fixtures.js';

const DOMAINS = { days, 'text with offsets': isoTimes, 'text without offsets': dateTimes('UTC') };

// No domain orders times of day whose hours are not padded.
test.each(TYPES.filter(({ name }) => name !== 'times of day'))(
  'spans and sets of $name agree',
  ({ name, values, unit }) => {
    const options = { domain: DOMAINS[name] ?? IntervalSet.from([values.slice(0, 2)]).domain };
    const setOf = (rows) => IntervalSet.from(rows, options);
    const expectSame = (rows, set) =>
      expect([String(setOf(rows)), rows.length]).toEqual([String(set), set.size]);
    // The classes count whole days where the functions count milliseconds.
    const scale = options.domain.isDiscrete ? unit : 1;
    const rowsOf = (spans) => spans.map((span) => span.map((n) => values[n] ?? null));

    fc.assert(
      fc.property(anySpans.map(rowsOf), anySpans.map(rowsOf), (a, b) => {
        const set = setOf(a);
        expectSame(merge(a), set);
        expectSame(merge(a, { gap: unit }), set.closeGaps(unit / scale));
        expectSame(gaps(a), set.gaps());
        expectSame(intersect(a, b), set.intersection(b));
        expectSame(subtract(a, b), set.difference(b));
        expect(total(a)).toBeCloseTo(set.measure * scale, 9);

        const depths = depthOf(a, options);
        for (const { start, end, rows } of segments(a))
          expect(depths.pointsOf(rows.length).isSupersetOf([start, end])).toBe(true);
        const widest = Math.max(1, ...Array.from(depths, ([, depth]) => depth));
        expect(Math.max(1, ...lanes(a).map((place) => place.lanes))).toBe(widest);

        const index = IntervalIndex.from(b.keys(), (i) => b[i], options);
        expect(overlapJoin(a, b).map(([, row]) => b.indexOf(row))).toEqual(
          a.flatMap((row) => index.overlapping(row).sort((i, j) => i - j)),
        );
      }),
      { numRuns: 25 },
    );
  },
);

test("slots are those of slotsIn with align: 'start'", () => {
  const { values } = TYPES.find(({ name }) => name === 'Dates');
  const minutes = fc.integer({ min: 17, max: 130 }).map((minutes) => ({ minutes }));
  fc.assert(
    fc.property(anySpans, minutes, minutes, (spans, length, every) => {
      const free = spans
        .filter((span) => span.every(isFinite))
        .map((span) => span.map((n) => values[n]));
      const found = slotsIn(free, { length, every, align: 'start', zone: 'Europe/Paris' });
      expect(slots(free, { length, every })).toEqual(
        found.map(({ begin, end }) => [begin.toJSDate(), end.toJSDate()]),
      );
    }),
    { numRuns: 50 },
  );
});
