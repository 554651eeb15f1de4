import { DAY_MS, readDay } from './civil.js';
import { unsupported, type Key, type Scale } from './domain.js';

/** A time as it was written. */
export interface WrittenTime {
  /** What the wall clock showed, as milliseconds since it showed 1970-01-01 00:00. */
  readonly wall: number;
  /** How far that clock was ahead of UTC, in milliseconds, if the text said. */
  readonly offset?: number;
}

const ISO_TIME =
  /^([+-]?\d+-\d\d-\d\d)(?:[T ](\d\d):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3})0*)?)?(?:(Z)|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)?)?$/i;

/** Reads an ISO 8601 day, with or without a time and an offset. Digits below 1 ms must be zero. */
export function readIsoTime(text: string): WrittenTime | undefined {
  const match = ISO_TIME.exec(text);
  const day = match && readDay(match[1]);
  if (!match || day == null) return undefined;
  const clockAt = (i: number): number =>
    ((+(match[i] ?? 0) * 60 + +(match[i + 1] ?? 0)) * 60 + +(match[i + 2] ?? 0)) * 1000;
  const time = clockAt(2) + +(match[5] ?? '').padEnd(3, '0');
  const offset = match[6] || match[7] ? (match[7] === '-' ? -1 : 1) * clockAt(8) : undefined;
  return time > DAY_MS ? undefined : { wall: day * DAY_MS + time, offset };
}

function readNumber(text: string): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? +text : undefined;
}

// These are not methods of their domains, so that `range` alone brings no parser into a bundle.
const READERS: Partial<Record<string, (text: string) => unknown>> = {
  reals: readNumber,
  integers: readNumber,
  bigints: (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : undefined),
  strings: String,
  instants(text) {
    const time = readIsoTime(text);
    // As for `Date`, a day alone is UTC. A time without an offset names no instant.
    return time && new Date(time.wall - (time.offset ?? (text.includes(':') ? NaN : 0)));
  },
};

/** The key of the value that `text` spells, or `undefined` if it spells none. */
export function readKey(domain: Scale, text: string): Key | undefined {
  if (domain.read) return domain.read(text);
  return domain.toKey((READERS[domain.name] ?? unsupported(domain, 'parse'))(text));
}
