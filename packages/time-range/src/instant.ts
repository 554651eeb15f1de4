import { refuse } from '@spanwise/range-core/internal/checks';
import { timeKindOf } from '@spanwise/range-core/internal/time-values';
import type { DateTime } from 'luxon';
import { MAX_INSTANT, type Clock } from './clock.js';
import { isoText } from './iso-text.js';
import { readTime } from './read-time.js';

/** A Luxon `DateTime`, a `Date`, epoch milliseconds, or ISO 8601 text. */
export type Instant = DateTime | Date | number | string;

/** What an instant looks like, for messages. */
export const AN_INSTANT = 'a valid DateTime, Date, whole epoch milliseconds or ISO 8601 text';

function millisOfText(clock: Clock, text: string): number {
  const time = readTime(text);
  if (!time || Math.abs(time.wall) > MAX_INSTANT) return NaN;
  return time.offset === undefined ? clock.instantOf(time.wall) : time.wall - time.offset;
}

function uncheckedMillisOf(clock: Clock, value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return millisOfText(clock, value);
  // Luxon's arithmetic can leave a fraction, which goes like the digits of text below a millisecond.
  return Math.floor(timeKindOf(value)?.millisOf(value) ?? NaN);
}

/** The epoch milliseconds of an instant, or `undefined` if it is none. */
export function tryMillisOf(clock: Clock, value: unknown): number | undefined {
  const millis = uncheckedMillisOf(clock, value);
  if (!Number.isInteger(millis) || Math.abs(millis) > MAX_INSTANT) return undefined;
  return millis === 0 ? 0 : millis; // Never -0.
}

/** The epoch milliseconds of an instant. Text without an offset is read on the clock. */
export function millisOf(clock: Clock, value: unknown): number {
  return tryMillisOf(clock, value) ?? refuse('INVALID_VALUE', AN_INSTANT, value);
}

/** What the clock shows at an instant. Text without an offset says so itself, even in a gap. */
export function wallOfInstant(clock: Clock, value: unknown): number {
  const millis = millisOf(clock, value);
  const time = typeof value === 'string' ? readTime(value) : undefined;
  return time && time.offset === undefined ? time.wall : clock.wallOf(millis);
}

/** Milliseconds as an instant of the type and zone of `like`. Text always gets an offset. */
export function instantLike(clock: Clock, like: Instant, millis: number): Instant {
  if (Math.abs(millis) > MAX_INSTANT)
    refuse('OUT_OF_RANGE', 'an instant that a Date can hold', millis);
  if (typeof like === 'string')
    return isoText(millis, readTime(like)?.offset ?? clock.wallOf(millis) - millis);
  const kind = timeKindOf(like);
  return kind ? (kind.atMillis(like, millis) as Instant) : millis;
}
