import type { Cursor } from './cursor.js';
import { readOrdinal } from './share.js';
import { ERAS } from './words.js';
import type { WrittenDate } from './written.js';

/** Consumes a year, a decade, a century or a millennium, with its era. */
export function readYears(cursor: Cursor, date: WrittenDate): boolean {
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
  const isAsInLibraries = !/[a-z]/i.test(cursor.plain) || cursor.isAfter(/\[[^\]]*$/);
  if (isAsInLibraries && cursor.sees(/(?:1\d|20)\d\s*(?:\?|\(\?\))\s*\.?\s*$/y))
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
