import {
  DAY_MS,
  digitsAt,
  readDay,
  readIsoTime,
  type WrittenTime,
} from '@spanwise/range-core/internal/calendar';
import { DateTime } from 'luxon';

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
