import { DAY_MS } from '../calendar/civil.js';
import { clockOfZone, MAX_INSTANT, type ZoneRules } from '../calendar/clock.js';
import { type WrittenTime } from '../calendar/iso-time.js';
import { floorMillis, NANOS_PER_MILLI, toNanos } from '../calendar/nanos.js';
import { readZonedTime } from '../calendar/zoned-text.js';
import { timeKindOf } from './kinds.js';
import type { DateTimeLike } from './luxon.js';
import type { MomentLike } from './moment.js';
import type { TemporalInstantLike } from './temporal-instant.js';
import type { ZonedDateTimeLike } from './zoned-date-time.js';

/** An object that is an instant: a `Date`, or a value of Luxon, Temporal, Day.js or Moment. */
export type InstantObject =
  | Date
  | DateTimeLike
  | TemporalInstantLike
  | ZonedDateTimeLike
  | MomentLike;

/** The millisecond of a written time. One without an offset needs a zone, and is `NaN` without. */
export function millisOfTime(time: WrittenTime | undefined, zone: ZoneRules | undefined): number {
  if (!time || Math.abs(time.wall) > MAX_INSTANT + DAY_MS) return NaN;
  if (time.offset !== undefined) return time.wall - time.offset;
  return zone ? clockOfZone(zone).instantOf(time.wall) : NaN;
}

/** `placeOf` for a written time. */
export function placeOfTime(time: WrittenTime | undefined, zone: ZoneRules | undefined): number {
  return millisOfTime(time, zone) + (time?.nanos ? 0.5 : 0);
}

/**
 * Where an instant of any type lies among the milliseconds: on one, or half past one if it has
 * finer digits. `NaN` for anything else.
 */
export function placeOf(value: unknown, zone?: ZoneRules): number {
  if (typeof value === 'string') return placeOfTime(readZonedTime(value), zone);
  const kind = timeKindOf(value);
  if (!kind?.nanosOf) return kind ? kind.millisOf(value) : NaN;
  const nanos = kind.nanosOf(value);
  return floorMillis(nanos) + (nanos % NANOS_PER_MILLI === 0n ? 0 : 0.5);
}

/** `nanosOf` for a written time. */
export function nanosOfTime(
  time: WrittenTime | undefined,
  zone: ZoneRules | undefined,
): bigint | undefined {
  const isHeld = Math.abs(placeOfTime(time, zone)) <= MAX_INSTANT;
  if (!isHeld || !Number.isInteger(time?.nanos ?? 0)) return undefined;
  return toNanos(millisOfTime(time, zone), time?.nanos);
}

/** The nanoseconds since 1970 of an instant of any type, or `undefined` for anything else. */
export function nanosOf(value: unknown, zone?: ZoneRules): bigint | undefined {
  if (typeof value === 'string') return nanosOfTime(readZonedTime(value), zone);
  const kind = timeKindOf(value);
  if (kind?.nanosOf) return kind.nanosOf(value);
  const millis = kind?.millisOf(value) ?? NaN;
  return isNaN(millis) ? undefined : toNanos(millis);
}
