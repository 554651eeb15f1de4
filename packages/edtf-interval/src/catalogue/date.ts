import { UNCERTAIN } from '../qualifiers.js';
import type { Cursor } from './cursor.js';
import { readNumericDate } from './numeric-date.js';
import { ERAS, HEDGES, MONTHS, ORDINALS, PARTS, SHARES } from './words.js';
import type { Share, WrittenDate } from './written.js';

const DAY = /(\d\d?)(?:st|nd|rd|th)?(?![\da-z])/iy;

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
export function readDate(cursor: Cursor, previous: WrittenDate | undefined): WrittenDate {
  const date: WrittenDate = { at: cursor.at, qualifiers: readHedges(cursor) };
  cursor.skip(/the(?![a-z])/iy);
  date.share = readShare(cursor);
  const isRead =
    readNumericDate(cursor, date) ||
    readDayFirst(cursor, date) ||
    readMonthFirst(cursor, date) ||
    readNextDay(cursor, date, previous) ||
    readYearFirst(cursor, date);
  if (!isRead && !date.share) cursor.fail('a date');
  if (isRead && !date.share) date.share = readLastShare(cursor);
  if (cursor.skip(/\?/y)) date.qualifiers |= UNCERTAIN;
  return date;
}

function readOrdinal(cursor: Cursor): number | undefined {
  const digits = cursor.take(/([1-9]\d?)(?:st|nd|rd|th)/iy);
  return digits ? Number(digits[1]) : cursor.choose(ORDINALS);
}

/** Consumes `first half` or `last quarter`. */
function readNumberedShare(cursor: Cursor): Share | undefined {
  const { at } = cursor;
  const isLast = cursor.skip(/(?:last|latter|final)(?![a-z])/iy);
  const ordinal = isLast ? undefined : readOrdinal(cursor);
  // `second–third century` is a range, so the parts of a third are known by the space between.
  const parts = cursor.sees(/-third/iy) ? undefined : cursor.choose(PARTS);
  const index = isLast ? parts : ordinal;
  if (parts === undefined || index === undefined) {
    cursor.at = at;
    return undefined;
  }
  if (index > parts) cursor.fail(`one of ${parts} parts`, at);
  return { from: (index - 1) / parts, to: index / parts, index };
}

/** Consumes `early`, `mid-` or `first half of the`. */
function readShare(cursor: Cursor): Share | undefined {
  const share = cursor.choose(SHARES) ?? readNumberedShare(cursor);
  if (!share) return undefined;
  // The dash of `early–mid` divides a range; that of `mid-1960s` or `mid- to late` does not.
  cursor.skip(/[-–](?!\s*(?:early|mid|late|end))/iy);
  cursor.skip(/of(?![a-z])/iy);
  cursor.skip(/the(?![a-z])/iy);
  return share;
}

/** Consumes a share that ends the text: `19th century, first half`. */
function readLastShare(cursor: Cursor): Share | undefined {
  const { at } = cursor;
  cursor.skip(/,/y);
  const share = readShare(cursor);
  if (share && cursor.isAtEnd) return share;
  cursor.at = at;
  return undefined;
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

/** Consumes `May 3, 1791`, `May 1791` or `autumn`. */
function readMonthFirst(cursor: Cursor, date: WrittenDate): boolean {
  date.month = readMonth(cursor);
  if (date.month === undefined) return false;
  cursor.skip(/of(?![a-z])|,(?=\s*\d)/iy);
  date.day = readDay(cursor);
  readLastYear(cursor, date);
  return true;
}

/** Consumes the second day of `May 9–10, 1909` or `1909 May 9–10`. */
function readNextDay(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  if (previous?.day === undefined) return false;
  if (previous.digits !== undefined && !previous.isYearFirst) return false;
  date.day = readDay(cursor);
  if (date.day === undefined) return false;
  date.month = previous.month;
  readLastYear(cursor, date);
  return true;
}

/** Consumes the year after a month or a day, if there is one. */
function readLastYear(cursor: Cursor, date: WrittenDate): void {
  const { at } = cursor;
  cursor.skip(/,/y);
  const year: WrittenDate = { at, qualifiers: 0 };
  const isYear = readYears(cursor, year) && year.scale === 'year';
  if (isYear && (year.era || Number(year.digits) > 99)) {
    date.digits = year.digits;
    date.scale = year.scale;
    date.era = year.era;
  } else {
    cursor.at = at;
  }
}

/** Consumes a year or a longer period, and any month after a year: `1935, January 5`. */
function readYearFirst(cursor: Cursor, date: WrittenDate): boolean {
  if (!readYears(cursor, date)) return false;
  if (date.scale !== 'year') return true;
  const { at } = cursor;
  cursor.skip(/,/y);
  const next: WrittenDate = { at, qualifiers: 0 };
  // A month with a year of its own is the next date of a list.
  if (readMonthFirst(cursor, next) && next.digits === undefined) {
    date.month = next.month;
    date.day = next.day;
    date.isYearFirst = true;
  } else {
    cursor.at = at;
  }
  return true;
}

/** Consumes a year, a decade, a century or a millennium, with its era. */
function readYears(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  const eraFirst = cursor.choose(ERAS);
  if (!readMask(cursor, date) && !readCentury(cursor, date) && !readYearOrDecade(cursor, date)) {
    cursor.at = at;
    return false;
  }
  date.era = eraFirst ?? cursor.choose(ERAS);
  date.isEraFirst = eraFirst !== undefined;
  return true;
}

/** Consumes a decade or a century as libraries write them: `192-`, `19--`, `19uu`, `18??`. */
function readMask(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  const century = cursor.take(/(1\d|20)(?:[-–]{2}(?!\s*\d)|uu|xx|\?\?|__)/iy);
  if (century) {
    date.digits = String(Number(century[1]) + 1);
    date.scale = 'century';
    return true;
  }
  const decade = cursor.take(/((?:1\d|20)\d)(?:[-–](?=\s*(?:[-–?,;.]|or|and|$))|[ux_])/iy);
  if (decade) {
    date.digits = `${decade[1]}0`;
    date.scale = 'decade';
    return true;
  }
  if (cursor.sees(/(?:1\d|20)\d\?\s*\.?\s*$/y) && !/[a-z]/i.test(cursor.plain))
    cursor.fail('a decade with a hyphen, or a year with its era,', at, 'AMBIGUOUS');
  return false;
}

/** Consumes `18th century`, `third millennium`, or an ordinal that a later date will explain. */
function readCentury(cursor: Cursor, date: WrittenDate): boolean {
  const ordinal = readOrdinal(cursor);
  if (ordinal === undefined) return false;
  date.digits = String(ordinal);
  date.scale = 'ordinal';
  if (cursor.skip(/[-–]?(?:centur(?:y|ies)|cent|c(?!\.? ?e\b))(?![a-z])\.?/iy))
    date.scale = 'century';
  else if (cursor.skip(/[-–]?millenni(?:um|a)(?![a-z])/iy)) date.scale = 'millennium';
  return true;
}

function readYearOrDecade(cursor: Cursor, date: WrittenDate): boolean {
  // Only the distant past has its thousands set apart; elsewhere the comma divides a list.
  const mayBeGrouped = cursor.sees(/\d{1,3},\d{3}/y) && /b\.? ?c/i.test(cursor.plain);
  const digits = cursor.take(mayBeGrouped ? /\d{1,3}(?:,\d{3}){1,2}(?!\d)/y : /\d{1,9}(?!\d)/y);
  if (!digits) return false;
  date.digits = digits[0].replaceAll(',', '');
  date.scale = 'year';
  if (date.digits.endsWith('0') && cursor.skip(/['’]?s(?![a-z])/iy))
    date.scale = date.digits.endsWith('00') && date.digits.length > 2 ? 'hundreds' : 'decade';
  return true;
}
