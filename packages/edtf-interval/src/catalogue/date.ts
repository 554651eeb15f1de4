import { UNCERTAIN } from '../qualifiers.js';
import type { Cursor } from './cursor.js';
import { hasDualYear, readSecondYear } from './dual-dates.js';
import { readNumericDate } from './numeric-date.js';
import { readLastShare, readShare } from './share.js';
import { ERAS, HEDGES, MONTHS } from './words.js';
import type { Link, WrittenDate } from './written.js';
import { readYears } from './years.js';

const DAY = /(\d\d?)(?:st|nd|rd|th)?(?![\da-z])/iy;
const NEXT_YEAR = /,\s*\d{3,4}(?!\d)/y;

/** Consumes any hedges, and gives their qualifiers. */
export function readHedges(cursor: Cursor): number {
  let qualifiers = 0;
  while (!seesEra(cursor)) {
    const bits = cursor.choose(HEDGES);
    if (bits === undefined) break;
    qualifiers |= bits;
  }
  return qualifiers;
}

function seesEra(cursor: Cursor): boolean {
  return ERAS.some(([pattern]) => cursor.sees(pattern));
}

/** Consumes one date. `previous` is the one before it, which may have begun it: `May 9–10, 1909`. */
export function readDate(cursor: Cursor, previous?: WrittenDate, link?: Link): WrittenDate {
  const date: WrittenDate = { at: cursor.at, link, qualifiers: readHedges(cursor) };
  cursor.skip(/the(?![a-z])/iy);
  date.share = readShare(cursor);
  const isRead =
    readNumericDate(cursor, date, previous) ||
    readDayFirst(cursor, date) ||
    readMonthFirst(cursor, date, previous) ||
    readNextDay(cursor, date, previous) ||
    readYearFirst(cursor, date);
  if (!isRead && !date.share) cursor.fail('a date');
  if (isRead && !date.share) date.share = readLastShare(cursor);
  if (cursor.skip(/\?/y)) date.qualifiers |= UNCERTAIN;
  return date;
}

function readMonth(cursor: Cursor): number | undefined {
  const month = cursor.choose(MONTHS);
  if (month !== undefined) cursor.skip(/\./y);
  return month;
}

/** Consumes a number that is a day, not a year such as that of `March 44 BC`. */
function readDay(cursor: Cursor): number | undefined {
  const { at } = cursor;
  const day = cursor.take(DAY);
  if (day && !seesEra(cursor)) return Number(day[1]);
  cursor.at = at;
  return undefined;
}

/** Consumes `3 May 1791` or `3rd of May`. */
function readDayFirst(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  const day = readDay(cursor);
  cursor.skip(/of(?![a-z])/iy);
  const month = day === undefined ? undefined : readMonth(cursor);
  if (month === undefined) {
    cursor.at = at;
    return false;
  }
  date.day = day;
  date.month = month;
  readLastYear(cursor, date);
  return true;
}

/** Consumes `May 3`, `May` or `autumn`. */
function readMonthAndDay(cursor: Cursor, date: WrittenDate): boolean {
  date.month = readMonth(cursor);
  if (date.month === undefined) return false;
  cursor.skip(/of(?![a-z])|,(?=\s*\d\d?(?!\d))/iy);
  date.day = readDay(cursor);
  return true;
}

/** Consumes `May 3, 1791`, `May 1791` or `autumn`. */
function readMonthFirst(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  if (!readMonthAndDay(cursor, date)) return false;
  if (previous?.isYearFirst && cursor.sees(NEXT_YEAR)) {
    // In `1781 May 3–June 9, 1782` the last year may end the range, or be a date of its own.
    if (!seesYearWithMonth(cursor))
      cursor.fail('the year on the same side of every month', date.at, 'AMBIGUOUS');
  } else {
    readLastYear(cursor, date);
  }
  date.isYearFirst = previous?.isYearFirst && date.digits === undefined;
  return true;
}

/** Consumes the second day of `May 9–10, 1909` or `1909 May 9–10`. */
function readNextDay(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  if (previous?.day === undefined) return false;
  if (previous.digits !== undefined && !previous.isYearFirst) return false;
  date.day = readDay(cursor);
  if (date.day === undefined) return false;
  date.month = previous.month;
  date.isYearFirst = previous.isYearFirst;
  if (!date.isYearFirst) readLastYear(cursor, date);
  return true;
}

/** Consumes the year after a month or a day, if there is one. */
function readLastYear(cursor: Cursor, date: WrittenDate): void {
  const { at } = cursor;
  cursor.skip(/,/y);
  const year: WrittenDate = { at, qualifiers: 0 };
  const isYear = readYears(cursor, year) && year.scale === 'year';
  if (!isYear || !(year.era || Number(year.digits) > 99)) {
    cursor.at = at;
    return;
  }
  date.digits = year.digits;
  date.scale = year.scale;
  date.era = year.era;
  const isSeason = Number(date.month) > 12;
  const slashAt = cursor.at;
  const second = isSeason ? undefined : readSecondYear(cursor, String(year.digits));
  if (second === undefined) return;
  // The slash of `May 1850/1851 June` or `1 May 1851/2 May 1851` leads to a date of its own.
  if (seesMonth(cursor)) cursor.at = slashAt;
  else if (hasDualYear(date, second)) date.digits = second;
  else cursor.fail('one year for a month or a day', slashAt, 'AMBIGUOUS');
}

function seesMonth(cursor: Cursor): boolean {
  return MONTHS.some(([pattern]) => cursor.sees(pattern));
}

/** Consumes the month and day after a year, unless they begin the next date of a list. */
function readMonthAfterYear(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  const hasComma = cursor.skip(/,/y);
  const next: WrittenDate = { at, qualifiers: 0 };
  let isOwn = readMonthAndDay(cursor, next);
  const end = cursor.at;
  if (isOwn && hasComma && !seesYearWithMonth(cursor)) {
    readLastYear(cursor, next);
    isOwn = next.digits === undefined;
  }
  cursor.at = isOwn ? end : at;
  if (!isOwn) return false;
  date.month = next.month;
  date.day = next.day;
  date.isYearFirst = true;
  return true;
}

/** Whether a comma and a date such as `1781 June 9` come next. */
function seesYearWithMonth(cursor: Cursor): boolean {
  const { at } = cursor;
  const isThere = cursor.skip(NEXT_YEAR) && readMonthAfterYear(cursor, { at, qualifiers: 0 });
  cursor.at = at;
  return isThere;
}

/** Consumes a year or a longer period, and any month after a year: `1935, January 5`. */
function readYearFirst(cursor: Cursor, date: WrittenDate): boolean {
  if (!readYears(cursor, date)) return false;
  if (date.scale !== 'year') return true;
  const { at } = cursor;
  const second = readSecondYear(cursor, String(date.digits));
  const dual: WrittenDate = { ...date, digits: second };
  if (second && readMonthAfterYear(cursor, dual) && hasDualYear(dual, second)) {
    Object.assign(date, dual);
  } else {
    cursor.at = at;
    readMonthAfterYear(cursor, date);
  }
  return true;
}
