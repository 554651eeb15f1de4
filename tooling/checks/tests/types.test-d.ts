import { BusinessCalendar } from '@spanwise/business-days';
import { parseEdtf } from '@spanwise/edtf-interval';
import { flatten, IntervalSet, type IntervalMap } from '@spanwise/interval-set';
import { letters, range, type Range } from '@spanwise/range-core';
import { POSITIVE_INFINITY, rangeExtd, RangeExtd } from '@spanwise/range-extd';
import { SparseRange } from '@spanwise/sparse-range';
import { expectTypeOf, test } from 'vitest';

test('the type of a range follows its values', () => {
  expectTypeOf(range(1, 5)).toEqualTypeOf<Range<number>>();
  expectTypeOf(range('A', 'C', { domain: letters }).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(range(1n, 5n).intersection(range(2n, 3n))).toEqualTypeOf<
    Range<bigint> | undefined
  >();
  expectTypeOf(rangeExtd('a', POSITIVE_INFINITY)).toEqualTypeOf<RangeExtd<string>>();
  expectTypeOf(rangeExtd('a', 'b').intersection(RangeExtd.ALL)).toEqualTypeOf<RangeExtd<string>>();
  expectTypeOf(RangeExtd.parse('[1,2)')).toEqualTypeOf<RangeExtd<number>>();
  // @ts-expect-error The ends must be of one type.
  range(1, 'a');
});

test('the type of a collection follows its ranges', () => {
  expectTypeOf(IntervalSet.from([[new Date(), new Date()]])).toEqualTypeOf<IntervalSet<Date>>();
  expectTypeOf(SparseRange.from([range(55, 900), 22, 23])).toEqualTypeOf<SparseRange<number>>();
  expectTypeOf(flatten([[[1, 2], 'a']], { priority: ['a'] })).toEqualTypeOf<
    IntervalMap<number, string>
  >();
});

test('kind narrows an EDTF value', () => {
  const value = parseEdtf('2003/2006');
  if (value.kind === 'interval') expectTypeOf(value.size).toEqualTypeOf<number>();
  expectTypeOf(value).not.toHaveProperty('size');
});

test('a business day has the type of its input', () => {
  expectTypeOf(new BusinessCalendar().add('2024-01-01', 1)).toEqualTypeOf<string>();
  expectTypeOf(new BusinessCalendar().add(new Date(), 1)).toEqualTypeOf<Date>();
});
