import { DAY_MS } from './civil.js';
import { pad, readDay } from './iso-day.js';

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

function nanosOf(fraction: string): number {
  if (fraction.length <= 3) return 0;
  const nanos = Number(fraction.slice(3, 9).padEnd(6, '0'));
  return /[1-9]/.test(fraction.slice(9)) ? nanos + 0.5 : nanos;
}

/**
 * Reads an ISO 8601 day, with or without a time and an offset. After an offset may come a zone in
 * brackets, as Temporal writes it; the offset alone decides the instant.
 */
export function readIsoTime(text: string): WrittenTime | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const [, date, hours, minutes, seconds, digits, zulu, sign, ...offsetParts] = match;
  const fraction = digits ?? '';
  const day = readDay(date);
  const time = millisOfClock(hours, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const nanos = nanosOf(fraction);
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
