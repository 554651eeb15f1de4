import {
  DAY_MS,
  digitsAt,
  readDay,
  readIsoTime,
  type WrittenTime,
} from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { isDate, isDateTime } from '@spanwise/range-core/internal/time-values';
import { DateTime } from 'luxon';
import { clockOf, MAX_INSTANT, type Clock, type ZoneLike } from './clock.js';
import { isoText } from './iso-text.js';

/** A Luxon `DateTime`, a `Date`, epoch milliseconds, or ISO 8601 text. */
export type Instant = DateTime | Date | number | string;

/** The option that names a zone. */
export interface ZoneOptions {
  /** By default the zone of the first `DateTime` given, or else UTC. */
  readonly zone?: ZoneLike;
}

/** What an instant looks like, for messages. */
export const AN_INSTANT = 'a valid DateTime, Date, whole epoch milliseconds or ISO 8601 text';

const MAX_TEXT = 64;
// Months, week dates, ordinal dates and the basic format. Luxon would also take a time alone.
const RARER_ISO = /^\d{4}(?:-\d\d$|-?W\d|-\d{3}|\d{3,4}(?:T|$))/;

/** `2024-03-05T14:30:00Z`, with or without the `Z`: the commonest form, read without a pattern. */
function readPlainTime(text: string): WrittenTime | undefined {
  const isUtc = text.length === 20 && text[19] === 'Z';
  if (!isUtc && text.length !== 19) return undefined;
  if ((text[10] !== 'T' && text[10] !== ' ') || text[13] !== ':' || text[16] !== ':')
    return undefined;
  const day = readDay(text, 10);
  const hour = digitsAt(text, 11, 13);
  const minute = digitsAt(text, 14, 16);
  const second = digitsAt(text, 17, 19);
  if (day === undefined || !(hour < 24 && minute < 60 && second < 60)) return undefined;
  return {
    wall: day * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000,
    offset: isUtc ? 0 : undefined,
  };
}

/** Reads ISO 8601 text. As in a `Date`, digits below a millisecond are dropped. */
export function readTime(text: string): WrittenTime | undefined {
  if (text.length > MAX_TEXT) return undefined;
  const time =
    readPlainTime(text) ?? readIsoTime(text) ?? readIsoTime(text.replace(/([.,]\d{3})\d+/, '$1'));
  if (time || !RARER_ISO.test(text)) return time;
  try {
    const read = DateTime.fromISO(text, { zone: 'utc', setZone: true });
    const offset = read.offset * 60_000;
    if (!read.isValid || text.includes('[')) return undefined;
    return { wall: read.toMillis() + offset, offset: /T.*[Z+-]/i.test(text) ? offset : undefined };
  } catch {
    // An app may have set Luxon to throw on what is invalid.
    return undefined;
  }
}

/** The epoch milliseconds of an instant, or `undefined` if it is none. */
export function tryMillisOf(clock: Clock, value: unknown): number | undefined {
  let millis = isDateTime(value) || isDate(value) ? value.valueOf() : value;
  if (typeof value === 'string') {
    const time = readTime(value);
    if (!time || Math.abs(time.wall) > MAX_INSTANT) return undefined;
    millis = time.offset === undefined ? clock.instantOf(time.wall) : time.wall - time.offset;
  }
  return Number.isInteger(millis) && Math.abs(millis as number) <= MAX_INSTANT
    ? (millis as number) + 0
    : undefined;
}

/** The epoch milliseconds of an instant. Text without an offset is read on the clock. */
export function millisOf(clock: Clock, value: unknown): number {
  return tryMillisOf(clock, value) ?? refuse('INVALID_VALUE', AN_INSTANT, value);
}

/** The clock of `zone`, or else of `sample` if that is a `DateTime`, or else of UTC. */
export function clockFor(zone: ZoneLike | undefined, sample: unknown): Clock {
  return clockOf(
    zone !== undefined
      ? zone
      : isDateTime(sample) && sample.isValid
        ? (sample as DateTime).zone
        : 'utc',
  );
}

/** Milliseconds as an instant of the type and zone of `like`. Text always gets an offset. */
export function instantLike(clock: Clock, like: Instant, millis: number): Instant {
  if (Math.abs(millis) > MAX_INSTANT)
    refuse('OUT_OF_RANGE', 'an instant that a Date can hold', millis);
  if (typeof like === 'number') return millis;
  if (isDate(like)) return new Date(millis);
  if (typeof like !== 'string') return like.plus(millis - like.toMillis());
  const offset = readTime(like)?.offset ?? clock.wallOf(millis) - millis;
  return isoText(millis, offset, true);
}
