import {
  days,
  depthOf,
  flatten,
  instants,
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  isoTimes,
  isSpannedBy,
  MutableIntervalIndex,
  MutableIntervalSet,
  overlappingPairs,
  overlapsAmong,
} from '@spanwise/interval-set';
import { range, type IsoTime } from '@spanwise/range-core';
import { SparseRange } from '@spanwise/sparse-range';
import type { DateTime, Interval } from 'luxon';
import { expectTypeOf, test } from 'vitest';

declare const date: Date;
declare const zoned: DateTime;
declare const interval: Interval;
declare const rows: [string, string][];
declare const shifts: { start: Date; end: Date; who: string }[];

test('the results of sets have the type of the first values, or of the domain', () => {
  const dates = IntervalSet.from(shifts);
  const times = IntervalSet.from([interval]);
  expectTypeOf(dates.union(times).toPairs()).toEqualTypeOf<[Date, Date][]>();
  expectTypeOf(IntervalSet.from(rows, { domain: isoTimes })).toEqualTypeOf<IntervalSet<IsoTime>>();
  expectTypeOf(IntervalSet.from(rows, { domain: instants })).toEqualTypeOf<IntervalSet<Date>>();
  expectTypeOf(new MutableIntervalSet(rows, { domain: instants })).toEqualTypeOf<
    MutableIntervalSet<Date>
  >();
  expectTypeOf(IntervalSet.unionOf([dates, times, [zoned, date]])).toEqualTypeOf<
    IntervalSet<Date>
  >();
  expectTypeOf(IntervalSet.intersectionOf(shifts.map(() => dates))).toEqualTypeOf<
    IntervalSet<Date>
  >();
  expectTypeOf(depthOf([dates, times])).toEqualTypeOf<IntervalMap<Date, number>>();
  expectTypeOf(depthOf(shifts)).toEqualTypeOf<IntervalMap<Date, number>>();
  expectTypeOf(overlapsAmong(rows, { domain: instants })).toEqualTypeOf<IntervalSet<Date>>();
  expectTypeOf(dates.advance(zoned, { hours: 1 })).toEqualTypeOf<Date | undefined>();
  expectTypeOf(isSpannedBy([date, date], [interval])).toBeBoolean();
  expectTypeOf(dates).toExtend<IntervalSet<unknown>>();
});

test('literals widen', () => {
  const pairs = [
    [1, 2],
    [4, 5],
  ] as const;
  expectTypeOf(IntervalSet.from(pairs)).toEqualTypeOf<IntervalSet<number>>();
  expectTypeOf(depthOf(pairs)).toEqualTypeOf<IntervalMap<number, number>>();
  expectTypeOf(SparseRange.from([1, 2] as const)).toEqualTypeOf<SparseRange<number>>();
  expectTypeOf(SparseRange.from(pairs)).toEqualTypeOf<SparseRange<number>>();
  expectTypeOf(SparseRange.from([[1, 3], 7])).toEqualTypeOf<SparseRange<number>>();
  expectTypeOf(IntervalMap.from([[pairs[0], 'a']] as const)).toEqualTypeOf<
    IntervalMap<number, 'a'>
  >();
  expectTypeOf(flatten([[pairs[0], 'a']], { priority: ['a'] })).toEqualTypeOf<
    IntervalMap<number, string>
  >();
  expectTypeOf(IntervalMap.from([[[0, 1], 1]], { combine: (a, b) => a + b })).toEqualTypeOf<
    IntervalMap<number, number>
  >();
  expectTypeOf(new MutableIntervalSet(pairs).add([7, 9]).has(8)).toBeBoolean();
});

test('indexes infer their items, and take any instant', () => {
  type Shift = (typeof shifts)[number];
  const booked = new MutableIntervalIndex(shifts, (shift) => shift);
  expectTypeOf(booked.overlapping(interval)).toEqualTypeOf<Shift[]>();
  expectTypeOf(IntervalIndex.from(shifts, ({ start, end }) => [start, end])).toEqualTypeOf<
    IntervalIndex<Date, Shift>
  >();
  expectTypeOf(
    IntervalIndex.from(rows, (row) => row, { domain: instants }).containing(zoned),
  ).toEqualTypeOf<typeof rows>();
  expectTypeOf(overlappingPairs(shifts, (shift) => [shift.start, shift.end])).toEqualTypeOf<
    Iterable<[Shift, Shift]>
  >();
});

test('a sparse range infers its members from { start, end }', () => {
  expectTypeOf(SparseRange.from([{ start: 1, end: 4 }, 7])).toEqualTypeOf<SparseRange<number>>();
  expectTypeOf(SparseRange.unionOf([SparseRange.parse('1'), 5, range(7, 9)])).toEqualTypeOf<
    SparseRange<number>
  >();
  expectTypeOf(SparseRange.from(rows, { domain: days }).shift({ months: 1 })).toEqualTypeOf<
    SparseRange<string>
  >();
});

test('what would be refused does not compile', () => {
  const numbers = IntervalSet.from([[0, 1]]);
  // @ts-expect-error A date is no number.
  numbers.has(date);
  // @ts-expect-error Numbers have no minutes.
  numbers.closeGaps({ minutes: 1 });
  // @ts-expect-error The domains differ.
  numbers.union(IntervalSet.from(shifts));
  // @ts-expect-error The domains differ.
  IntervalSet.unionOf([numbers, IntervalSet.from(shifts)]);
  // @ts-expect-error A number is no instant.
  IntervalSet.from([[0, 1]], { domain: instants });
});
