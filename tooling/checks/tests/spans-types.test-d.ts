import {
  clusters,
  gaps,
  intersect,
  lanes,
  merge,
  overlapJoin,
  overlaps,
  segments,
  slots,
  subtract,
  total,
} from '@spanwise/spans';
import type { DateTime } from 'luxon';
import type { Temporal } from 'temporal-polyfill';
import { expectTypeOf, test } from 'vitest';

interface Booking {
  id: number;
  start: Date;
  end: Date;
}
interface Stay {
  from: string;
  to: string | null;
}
declare const bookings: Booking[];
declare const contracts: { start: Date; end: Date | null }[];
declare const stays: readonly Stay[];
declare const days: [Temporal.PlainDate, Temporal.PlainDate][];
declare const times: { start: DateTime; end: DateTime }[];
type Finite = { start: Date; end: Date }[];

test('results have the form and the type of the input', () => {
  expectTypeOf(merge([[1, 2]])).toEqualTypeOf<[start: number, end: number][]>();
  expectTypeOf(merge(bookings)).toEqualTypeOf<Finite>();
  expectTypeOf(merge(days)[0][0]).toEqualTypeOf<Temporal.PlainDate>();
  expectTypeOf(gaps(times)[0].end).toEqualTypeOf<DateTime>();
  expectTypeOf(merge(bookings.map((row) => [row.start, row.end]))).toEqualTypeOf<
    [start: Date, end: Date][]
  >();
  const pairs = bookings.map((row) => [row.start, row.end]);
  expectTypeOf(slots(pairs, { length: { hours: 1 } })).toEqualTypeOf<[start: Date, end: Date][]>();
  expectTypeOf(gaps([], { within: [1, 2] })).toEqualTypeOf<[start: number, end: number][]>();
});

test('null appears only where the input allows it', () => {
  expectTypeOf(merge(contracts)).toEqualTypeOf<typeof contracts>();
  expectTypeOf(subtract(contracts, bookings)).toEqualTypeOf<typeof contracts>();
  expectTypeOf(intersect(contracts, contracts)).toEqualTypeOf<typeof contracts>();
  expectTypeOf(subtract(bookings, contracts)).toEqualTypeOf<Finite>();
  expectTypeOf(intersect(contracts, bookings)).toEqualTypeOf<Finite>();
  expectTypeOf(gaps(contracts)).toEqualTypeOf<Finite>();
  expectTypeOf(gaps(bookings, { within: contracts[0] })).toEqualTypeOf<typeof contracts>();
  expectTypeOf(segments(contracts)[0].start).toEqualTypeOf<Date>();
});

test('rows keep their type', () => {
  expectTypeOf(clusters(bookings)[0].rows).toEqualTypeOf<Booking[]>();
  expectTypeOf(
    clusters(stays, { spanOf: (stay) => [stay.from, stay.to], gap: 1 })[0],
  ).toEqualTypeOf<{ start: string; end: string | null; rows: Stay[] }>();
  expectTypeOf(
    lanes(stays, { spanOf: (stay) => [stay.from, stay.to] })[0].row,
  ).toEqualTypeOf<Stay>();
  expectTypeOf(
    overlapJoin(bookings, stays, { spanOf: [(row) => row, (stay) => [new Date(stay.from), null]] }),
  ).toEqualTypeOf<[Booking, Stay][]>();
  expectTypeOf(subtract(stays, stays, { spanOf: (stay) => [stay.from, stay.to] })).toEqualTypeOf<
    [start: string, end: string | null][]
  >();
  expectTypeOf(overlaps(bookings[0], contracts[0])).toBeBoolean();
});

test('rows that are no spans need spanOf', () => {
  // @ts-expect-error A stay has no start.
  total(stays);
  // @ts-expect-error A boolean is no end.
  merge([[true, false]]);
});
