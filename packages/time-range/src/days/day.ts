import { DAY_MS, readDay } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import {
  isDate,
  localDayOf,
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
  | string
  | DateTime
  | Date
  | PlainDateLike
  | PlainDateTimeLike
  | ZonedDateTimeLike
  | MomentLike;

const A_DAY =
  'a real day as YYYY-MM-DD, or a Date, DateTime, Temporal, Day.js or Moment value that shows one';

/** The day number of a day. Its time plays no part. */
export function dayOf(day: unknown): number {
  const number = typeof day === 'string' ? readDay(day) : localDayOf(day);
  return number ?? refuse('INVALID_VALUE', A_DAY, day);
}

/**
 * `dayOf` for a day in a list. `new Date('2025-12-25')` and most database drivers give a day as its
 * UTC midnight, which the system's clock may show as the day before.
 */
export function listedDayOf(day: unknown): number {
  const isUtcMidnight = isDate(day) && day.getTime() % DAY_MS === 0;
  return isUtcMidnight ? day.getTime() / DAY_MS : dayOf(day);
}
