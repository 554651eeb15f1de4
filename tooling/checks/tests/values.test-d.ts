import { Temporal as Reference } from '@js-temporal/polyfill';
import { BusinessCalendar, BusinessHours } from '@spanwise/business-days';
import { IntervalMap, IntervalSet, MutableIntervalSet, type SetLike } from '@spanwise/interval-set';
import {
  days,
  instants,
  isoTimes,
  range,
  temporal,
  type Range,
  type RangeLike,
} from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { bucketOf } from '@spanwise/time-range';
import { interval } from 'date-fns';
import dayjs from 'dayjs';
import { DateTime, Duration, Interval } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { expectTypeOf, test } from 'vitest';

const iso = '2024-03-12T09:00Z';
const date = new Date(iso);
const zoned = Temporal.ZonedDateTime.from('2024-03-12T09:00[Europe/Paris]');
const day = zoned.toPlainDate();
const ANY_INSTANTS = [
  iso,
  date,
  DateTime.fromISO(iso),
  zoned,
  zoned.toInstant(),
  Reference.Now.instant(),
  dayjs(),
  moment(),
];

test('a query of instants takes every type of instant', () => {
  for (const instant of ANY_INSTANTS) {
    range(date, date).has(instant);
    range(zoned, instant).overlaps({ start: instant, end: date });
    IntervalSet.from([[iso, iso]], { domain: isoTimes }).has(instant);
    IntervalSet.from([[DateTime.now(), DateTime.now()]]).union([instant, instant]);
    new IntervalMap<Date, string>().set([instant, instant], 'a').get(instant);
  }
  // @ts-expect-error A day is no instant.
  range(date, date).has(day);
  // @ts-expect-error Nor is a number, among Dates.
  range(date, date).has(0);
  // @ts-expect-error Plain text is no domain of instants.
  range('a', 'z').has(date);
  // @ts-expect-error Nor are numbers.
  IntervalSet.from([[1, 2]]).has(iso);
});

test('results have the type of the first value, or of the domain', () => {
  const zoneds = IntervalSet.from([{ start: zoned, end: zoned }]);
  expectTypeOf(zoneds).toEqualTypeOf<IntervalSet<Temporal.ZonedDateTime>>();
  expectTypeOf(zoneds.union(IntervalSet.from([[date, date]]))).toEqualTypeOf(zoneds);
  expectTypeOf(range(day, day).toArray()).toEqualTypeOf<Temporal.PlainDate[]>();
  expectTypeOf(RangeExtd.from([iso, iso], { domain: instants })).toEqualTypeOf<RangeExtd<Date>>();
  expectTypeOf(range(iso, zoned, { domain: instants })).toEqualTypeOf<Range<Date>>();
  expectTypeOf(IntervalSet.from([[iso, iso]], { domain: instants })).toEqualTypeOf<
    IntervalSet<Date>
  >();
  expectTypeOf(IntervalSet.from([[date, date]], { domain: isoTimes }).toPairs()).toExtend<
    [string, string][]
  >();
  expectTypeOf(RangeExtd.parse('(,)', { domain: temporal(Reference.Instant) })).toEqualTypeOf<
    RangeExtd<Reference.Instant>
  >();
  expectTypeOf(RangeExtd.atLeast(iso, { domain: temporal(Temporal.Instant) })).toEqualTypeOf<
    RangeExtd<Temporal.Instant>
  >();
  expectTypeOf(IntervalSet.from([interval(date, date)]).min).toEqualTypeOf<Date | undefined>();
  expectTypeOf(IntervalSet.from([Interval.fromISO(`${iso}/PT1H`)]).min).toExtend<
    DateTime | undefined
  >();
});

test('Temporal comes out where it went in', () => {
  const desk = new BusinessHours({ zone: 'UTC', hours: { mon: '09:00-17:00' } });
  expectTypeOf(new BusinessCalendar().add(day, 3)).toEqualTypeOf<Temporal.PlainDate>();
  expectTypeOf(
    desk.add(zoned, Temporal.Duration.from('PT1H')),
  ).toEqualTypeOf<Temporal.ZonedDateTime>();
  expectTypeOf(desk.within([zoned, zoned])).toEqualTypeOf<
    IntervalSet<Temporal.ZonedDateTime, true>
  >();
  expectTypeOf(bucketOf(zoned, { every: 'day' })).toEqualTypeOf<Range<Temporal.ZonedDateTime>>();
  expectTypeOf(bucketOf(date, { every: 'day' })).toEqualTypeOf<Range<DateTime>>();
});

test('pairs of literals make a set of their kind', () => {
  expectTypeOf(IntervalSet.from([[1, 2]] as const)).toEqualTypeOf<IntervalSet<number>>();
  expectTypeOf(RangeExtd.from(['a', 'b'] as const)).toEqualTypeOf<RangeExtd<string>>();
  new MutableIntervalSet([[1, 2]] as const).add([3, 4]).has(1.5);
});

test('amounts of time are for dates and times', () => {
  range(day, day).step({ months: 1 });
  range('2024-01-01', '2024-02-01', { domain: days }).chunks(Duration.fromObject({ weeks: 1 }));
  IntervalSet.from([[date, date]]).buffer(Temporal.Duration.from('PT5M'), { minutes: 10 });
  // @ts-expect-error Numbers have no minutes.
  range(1, 5).shift({ minutes: 1 });
});

test('generic code and branded types keep their types', () => {
  function merge<T>(ranges: RangeLike<T>[], more: SetLike<T>, value: T): IntervalSet<T> {
    const set = IntervalSet.from(ranges).union(more);
    const wider: IntervalSet<unknown> = set;
    return set.has(value) && wider.size > 0 ? set : IntervalSet.from([range(value, value)]);
  }
  const numeric = <T extends number>(pairs: [T, T][]): IntervalSet<T> => IntervalSet.from(pairs);
  type Cents = number & { readonly unit: 'cents' };
  const price = 5 as Cents;
  expectTypeOf(range(price, price)).toEqualTypeOf<Range<Cents>>();
  expectTypeOf(RangeExtd.closed(price, price)).toEqualTypeOf<RangeExtd<Cents>>();
  type Id = string & { readonly unit: 'id' };
  const id = 'a' as Id;
  expectTypeOf(range(id, id).begin).toEqualTypeOf<Id>();
  expectTypeOf(merge([[price, price]], [price, price], price)).toEqualTypeOf<IntervalSet<Cents>>();
  expectTypeOf(IntervalSet.from([[price, price]])).toEqualTypeOf(numeric([[price, price]]));
});
