import type { Cursor } from './cursor.js';
import type { WrittenDate } from './written.js';

function setDate(date: WrittenDate, year: string, month: string, day?: string): true {
  date.digits = year;
  date.scale = 'year';
  date.month = Number(month);
  date.day = day === undefined ? undefined : Number(day);
  return true;
}

/** Whether the first number of `12/4/1931` is the day. */
function isDayFirst(cursor: Cursor, written: RegExpExecArray): boolean {
  const [, first, separator, second] = written;
  if (cursor.dateOrder === 'dmy') return true;
  if (cursor.dateOrder === 'mdy') return false;
  if (Number(first) > 12 || Number(first) === Number(second)) return true;
  if (Number(second) > 12) return false;
  // No country writes the month first with points.
  if (separator === '.') return true;
  return cursor.fail(
    { option: 'dateOrder', words: (set) => `${set('dmy')} or ${set('mdy')}` },
    written.index,
    'AMBIGUOUS',
  );
}

/** Consumes `1931-05` where it is a month, which is where it is not a range as `1910-12` is. */
function readIsoMonth(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  const written = cursor.take(/(\d\d(\d\d))-(0[1-9]|1[0-2])(?![\ds])/y);
  if (!written) return false;
  const [, year, yearOfCentury, month] = written;
  if (Number(month) > Number(yearOfCentury)) {
    cursor.at = at;
    return false;
  }
  if (Number(yearOfCentury) >= 90)
    cursor.fail('a month by its name, or a last year in full,', at, 'AMBIGUOUS');
  return setDate(date, year, month);
}

function readNumbers(cursor: Cursor, date: WrittenDate): boolean {
  const yearFirst = cursor.take(/(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/y);
  if (yearFirst) return setDate(date, yearFirst[1], yearFirst[3], yearFirst[4]);
  const yearLast = cursor.take(/(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/y);
  if (yearLast) {
    const [, first, , second, year] = yearLast;
    if (isDayFirst(cursor, yearLast)) return setDate(date, year, second, first);
    return setDate(date, year, first, second);
  }
  const month = cursor.take(/(0?[1-9]|1[0-2])\/(\d{4})(?!\d)/y);
  return month ? setDate(date, month[2], month[1]) : readIsoMonth(cursor, date);
}

/** Consumes a month or a day that is all in digits: `1931-04-12`, `12/4/1931`, `10/1917`. */
export function readNumericDate(cursor: Cursor, date: WrittenDate): boolean {
  const { at } = cursor;
  if (cursor.sees(/\d\d?([-/.])\d\d?\1\d\d(?!\d)/y))
    cursor.fail('a year of four digits', at, 'AMBIGUOUS');
  if (!readNumbers(cursor, date)) return false;
  // Past 12 it would be taken for the code of a season.
  if (Number(date.month) < 1 || Number(date.month) > 12) cursor.fail('a date that exists', at);
  return true;
}
