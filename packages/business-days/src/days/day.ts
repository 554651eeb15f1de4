import { formatDay, MAX_DAY, MIN_DAY, readDay } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import {
  localDayOf,
  timeKindOf,
  type MomentLike,
  type PlainDateLike,
  type PlainDateTimeLike,
  type ZonedDateTimeLike,
} from '@spanwise/range-core/internal/time-values';
import type { DateTime } from 'luxon';

/**
 * `'YYYY-MM-DD'`, or a value that shows a day on its own clock: a `DateTime`, a Temporal `PlainDate`,
 * `PlainDateTime` or `ZonedDateTime`, a Day.js or Moment value, or a `Date`, whose clock is the system's.
 */
export type Day =
  string | DateTime | Date | PlainDateLike | PlainDateTimeLike | ZonedDateTimeLike | MomentLike;

/** The type of a result for input of type `D`: the same, but any text for a literal one. */
export type SameKind<D> = D extends string ? string : D extends number ? number : D;

const A_DAY =
  'a real day as YYYY-MM-DD, or a Date, DateTime, Temporal, Day.js or Moment value that shows one';

/** The day number of a day. Its time plays no part. */
export function dayOf(day: unknown): number {
  const number = typeof day === 'string' ? readDay(day) : localDayOf(day);
  return number ?? refuse('INVALID_VALUE', A_DAY, day);
}

function tryDayLike(like: Day, from: number, to: number): unknown {
  const kind = timeKindOf(like);
  if (kind) return kind.addDays(like, to - from);
  return to >= MIN_DAY && to <= MAX_DAY ? formatDay(to) : undefined;
}

/** The day `to` with the type, zone and time of day of `like`, whose own day number is `from`. */
export function dayLike<D extends Day>(like: D, from: number, to: number): SameKind<D> {
  const day = tryDayLike(like, from, to) as SameKind<D> | undefined;
  return day ?? refuse('OUT_OF_RANGE', 'a day that its type can hold', `${to - from} days on`);
}
