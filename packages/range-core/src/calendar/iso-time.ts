import { DAY_MS } from './civil.js';
import { digitsAt, pad, readDay, twoDigitsAt } from './iso-day.js';

/** A time as it was written. */
export interface WrittenTime {
  /** What the wall clock showed, as milliseconds since it showed 1970-01-01 00:00. */
  readonly wall: number;
  /** The nanoseconds after that millisecond. Any digits below them add a half. */
  readonly nanos?: number;
  /** How far that clock was ahead of UTC, in milliseconds, if the text said. */
  readonly offset?: number;
}

/** What Temporal writes after an offset: `[Europe/Paris]`, `[u-ca=hebrew]`. */
const ANNOTATIONS = /^(?:\[[\w!+\-/:=]+\])+$/;

// Files hold millions of times, so they are read place by place, several times faster than by a pattern.

/** The minutes or seconds at a place, or `NaN`. */
function sixtiethsAt(text: string, at: number): number {
  const value = twoDigitsAt(text, at);
  return value < 60 ? value : NaN;
}

/** The milliseconds of the offset that runs from a place to the end of the text, or `NaN`. */
function readOffset(text: string, at: number): number {
  const bracket = text[text.length - 1] === ']' ? text.indexOf('[', at) : -1;
  if (bracket >= 0 && !ANNOTATIONS.test(text.slice(bracket))) return NaN;
  const end = bracket >= 0 ? bracket : text.length;
  const sign = text[at];
  if (sign === 'Z' || sign === 'z') return at + 1 === end ? 0 : NaN;
  const hours = twoDigitsAt(text, at + 1);
  if ((sign !== '+' && sign !== '-') || !(hours < 24)) return NaN;
  let seconds = hours * 3600;
  let next = at + 3;
  if (next < end) {
    if (text[next] === ':') next++;
    seconds += sixtiethsAt(text, next) * 60;
    next += 2;
  }
  if (next < end && text[next] === ':') {
    seconds += sixtiethsAt(text, next + 1);
    next += 3;
  }
  if (next !== end) return NaN;
  return (sign === '-' ? 0 - seconds : seconds) * 1000;
}

/**
 * Reads an ISO 8601 day, with or without a time and an offset. After an offset may come a zone in
 * brackets, as Temporal writes it; the offset alone decides the instant.
 */
export function readIsoTime(text: string): WrittenTime | undefined {
  const yearEnd = text[4] === '-' ? 4 : text.indexOf('-', 1);
  let at = yearEnd + 6;
  const day = at <= text.length ? readDay(text, at) : undefined;
  if (day === undefined) return undefined;
  if (at === text.length) return { wall: day * DAY_MS, nanos: 0, offset: undefined };

  const mark = text[at];
  if ((mark !== 'T' && mark !== ' ' && mark !== 't') || text[at + 3] !== ':') return undefined;
  let time = twoDigitsAt(text, at + 1) * 3_600_000 + sixtiethsAt(text, at + 4) * 60_000;
  let nanos = 0;
  at += 6;
  if (at < text.length && text[at] === ':') {
    time += sixtiethsAt(text, at + 1) * 1000;
    at += 3;
    if (at < text.length && (text[at] === '.' || text[at] === ',')) {
      const first = ++at;
      let fraction = 0;
      for (let unit = 1e8; digitsAt(text, at, at + 1) >= 0; at++, unit /= 10) {
        if (unit >= 1) fraction += digitsAt(text, at, at + 1) * unit;
        else if (text[at] !== '0') nanos = 0.5;
      }
      if (at === first) return undefined;
      time += Math.floor(fraction / 1e6);
      nanos += fraction % 1e6;
    }
  }
  // A day may end at 24:00, and no later.
  if (!(time + Math.sign(nanos) <= DAY_MS)) return undefined;
  const offset = at < text.length ? readOffset(text, at) : undefined;
  return Number.isNaN(offset) ? undefined : { wall: day * DAY_MS + time, nanos, offset };
}

/** Whole minutes ahead of UTC as ISO 8601 writes them: `Z` or `+05:30`. */
export function offsetText(minutes: number): string {
  if (!minutes) return 'Z';
  return `${minutes < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}:${pad(minutes % 60)}`;
}
