import {
  formatDuration,
  parseDurationRange,
  sumDurations,
  toTemporalFields,
  type AnyFields,
  type FormatOptions,
  type RangeExtd,
  type Rounding,
} from '@spanwise/duration-parse';
import { edtfBounds, parseEdtf, type EdtfBounds, type IntervalSet } from '@spanwise/edtf-interval';
import { parseCatalogueDate, type EdtfValue } from '@spanwise/edtf-interval/catalogue';
import { days, parseNumberList, SparseRange, type Amount } from '@spanwise/sparse-range';
import type { Duration as DayjsDuration } from 'dayjs/plugin/duration.js';
import type { Duration as MomentDuration } from 'moment';
import { expectTypeOf, test } from 'vitest';

declare const durations: [MomentDuration, DayjsDuration];
declare const rows: { from: number; to: number; day: string }[];

test('each text package exports the types that its signatures name', () => {
  expectTypeOf<AnyFields>().toExtend<Parameters<typeof formatDuration>[0]>();
  expectTypeOf<FormatOptions['round']>().toEqualTypeOf<Rounding | undefined>();
  expectTypeOf(parseDurationRange('1 s').toRange()).toEqualTypeOf<RangeExtd<number>>();
  expectTypeOf(edtfBounds('198X')).toEqualTypeOf<EdtfBounds>();
  expectTypeOf(parseEdtf('198X').toIntervalSet()).toEqualTypeOf<IntervalSet<string>>();
  expectTypeOf(parseCatalogueDate('1850')).toEqualTypeOf<EdtfValue>();
  expectTypeOf(parseNumberList('1')).toEqualTypeOf<number[]>();
  expectTypeOf<SparseRange<string>['shift']>().parameter(0).toEqualTypeOf<Amount<string>>();
});

test('durations of Moment and Day.js need no cast', () => {
  for (const duration of durations) {
    expectTypeOf(formatDuration(duration)).toBeString();
    expectTypeOf(parseDurationRange('1 s').has(duration)).toBeBoolean();
    expectTypeOf(toTemporalFields(duration).hours).toEqualTypeOf<number | undefined>();
  }
  expectTypeOf(sumDurations(durations).hours).toEqualTypeOf<number | undefined>();
});

test('a sparse range is made from mapped rows, and generic code keeps its type', () => {
  const numbers = SparseRange.from(rows.map((row) => [row.from, row.to]));
  expectTypeOf(numbers).toEqualTypeOf<SparseRange<number>>();
  const dates = SparseRange.from(
    rows.map((row) => [row.day, row.day]),
    { domain: days },
  );
  expectTypeOf(dates).toEqualTypeOf<SparseRange<string>>();
  expectTypeOf(numbers.convolve(SparseRange.parse('0, 10'))).toEqualTypeOf<SparseRange<number>>();
  const any = <T>(values: T[]): SparseRange<T> => new SparseRange(values);
  expectTypeOf(any([1n])).toEqualTypeOf<SparseRange<bigint>>();
  const generic = <T extends number>(values: T[]): SparseRange<T> => SparseRange.from(values);
  expectTypeOf(generic<1>([1])).toEqualTypeOf<SparseRange<1>>();
});
