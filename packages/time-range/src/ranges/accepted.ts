import type { IntervalSet, MutableIntervalSet } from '@spanwise/interval-set';
import type { RangeLike } from '@spanwise/range-core';
import type { BaseRange, Ends, Infinite } from '@spanwise/range-core/internal/ranges';
import type { PlainDateLike } from '@spanwise/range-core/internal/time-values';
import type { DateTime, Interval } from 'luxon';
import type { Instant, TemporalInstant } from '../instants/instant.js';

// The types of what the time functions take, and of what they give for Temporal input.

/**
 * A range of instants or of whole days: a range object, or a half-open pair or `{ start, end }`,
 * such as a Luxon `Interval`.
 */
export type InstantRange =
  | RangeLike<DateTime>
  | RangeLike<Date>
  | RangeLike<number>
  | RangeLike<string>
  | BaseRange<Instant | PlainDateLike>
  | Ends<Instant>
  | Ends<PlainDateLike>
  | Interval;

type SetOf<T> = IntervalSet<T> | MutableIntervalSet<T> | { toIntervalSet(): IntervalSet<T> };

/** One range, a set of instants or of whole days, or what gives one, as a `SparseRange` does. */
export type InstantSet = InstantRange | SetOf<Instant | PlainDateLike>;

/** A Temporal value that a range given to a time function may be made of. */
export type TemporalValue = TemporalInstant | PlainDateLike;

/** An `InstantSet` whose first finite end is the Temporal value `T`. */
export type TemporalSet<T> =
  | BaseRange<T>
  | SetOf<T>
  | readonly [begin: T, end: Instant | PlainDateLike | Infinite]
  | readonly [begin: Infinite, end: T]
  | { readonly start: T; readonly end: Instant | PlainDateLike | Infinite };

type ZonedFor<T> = T extends PlainDateLike & { toZonedDateTime(zone: string): infer Z } ? Z : T;

/**
 * The instants of a result for input of type `T`: the same, or `ZonedDateTime` for `PlainDate`.
 * `T` is `never` where the input names no type, as `any` and `RangeExtd.ALL` do not.
 */
export type TemporalResult<T> = [T] extends [never] ? DateTime : ZonedFor<T>;
