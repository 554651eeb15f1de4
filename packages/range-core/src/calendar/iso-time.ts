import { DAY_MS } from './civil.js';
import { digitsAt, pad, readDay } from './iso-day.js';

/** A time as it was written. */
export interface WrittenTime {
  /** What the wall clock showed, as milliseconds since it showed 1970-01-01 00:00. */
  readonly wall: number;
  /** The nanoseconds after that millisecond. Any digits below them add a half. */
  readonly nanos?: number;
  /** How far that clock was ahead of UTC, in milliseconds, if the text said. */
  readonly offset?: number;
}

const ISO_TIME =
  /^([+-]?\d+-\d\d-\d\d)(?:[T ](\d\d):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:(?:(Z)|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)(?:\[[\w!+\-/:=]+\])*)?)?$/i;

function millisOfClock(hours = '0', minutes = '0', seconds = '0'): number {
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
}

/** `2024-03-05T14:30:00Z`, with or without milliseconds and the `Z`: read without a pattern. */
function readCommonTime(text: string): WrittenTime | undefined {
  const isUtc = text[text.length - 1] === 'Z';
  const length = isUtc ? text.length - 1 : text.length;
  const hasMillis = length === 23 && text[19] === '.';
  if (!hasMillis && length !== 19) return undefined;
  if ((text[10] !== 'T' && text[10] !== ' ') || text[13] !== ':' || text[16] !== ':')
    return undefined;
  const day = readDay(text, 10);
  const hour = digitsAt(text, 11, 13);
  const minute = digitsAt(text, 14, 16);
  const second = digitsAt(text, 17, 19);
  const millis = hasMillis ? digitsAt(text, 20, 23) : 0;
  if (day === undefined || !(hour < 24 && minute < 60 && second < 60 && millis >= 0))
    return undefined;
  const wall = day * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000 + millis;
  return { wall, nanos: 0, offset: isUtc ? 0 : undefined };
}

function nanosOfFraction(fraction: string): number {
  if (fraction.length <= 3) return 0;
  const nanos = Number(fraction.slice(3, 9).padEnd(6, '0'));
  return /[1-9]/.test(fraction.slice(9)) ? nanos + 0.5 : nanos;
}

/**
 * Reads an ISO 8601 day, with or without a time and an offset. After an offset may come a zone in
 * brackets, as Temporal writes it; the offset alone decides the instant.
 */
export function readIsoTime(text: string): WrittenTime | undefined {
  return readCommonTime(text) ?? readTimeByPattern(text);
}

function readTimeByPattern(text: string): WrittenTime | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const [, date, hours, minutes, seconds, digits, zulu, sign, ...offsetParts] = match;
  const fraction = digits ?? '';
  const day = readDay(date);
  const time = millisOfClock(hours, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const nanos = nanosOfFraction(fraction);
  if (day === undefined || time + Math.sign(nanos) > DAY_MS) return undefined;
  const wall = day * DAY_MS + time;
  if (!zulu && !sign) return { wall, nanos, offset: undefined };
  const offset = millisOfClock(...offsetParts);
  return { wall, nanos, offset: sign === '-' ? -offset : offset };
}

/** Whole minutes ahead of UTC as ISO 8601 writes them: `Z` or `+05:30`. */
export function offsetText(minutes: number): string {
  if (!minutes) return 'Z';
  return `${minutes < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}:${pad(minutes % 60)}`;
}
