import type { Cursor } from './cursor.js';
import { MOST_YEARS_ACROSS_CENTURY } from './neighbours.js';
import type { WrittenDate } from './written.js';

function setDate(date: WrittenDate, year: string, month: string, day?: string): true {
  date.digits = year;
  date.scale = 'year';
  date.isInDigits = true;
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

/** Whether a range goes on to a month in digits that shows `1901-04` before it to be one too. */
function seesLaterMonth(cursor: Cursor, rangeEnd: number): boolean {
  const { at } = cursor;
  const next = cursor.take(/(?:[-–/]|to)\s*(\d\d(\d\d))[-/](0[1-9]|1[0-2])(?!\d)([-/]\d\d)?/iy);
  cursor.at = at;
  if (!next) return false;
  const [, year, yearOfCentury, month, day] = next;
  return Boolean(day) || Number(year) < rangeEnd || Number(month) <= Number(yearOfCentury);
}

/** Consumes `1931-05` or `1931/05` where it is a month, and not a range as `1910-12` is. */
function readYearAndMonth(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  const { at } = cursor;
  const written = cursor.take(/(\d\d(\d\d))([-/])(0[1-9]|1[0-2])(?![\ds])/y);
  if (!written) return false;
  const [, year, yearOfCentury, separator, month] = written;
  const yearsToEnd = (Number(month) - Number(yearOfCentury) + 100) % 100;
  const endsRangeOfMonths = previous?.isInDigits && (date.link === 'dash' || date.link === 'slash');
  if (endsRangeOfMonths || seesLaterMonth(cursor, Number(year) + yearsToEnd))
    return setDate(date, year, month);
  if (Number(month) > Number(yearOfCentury)) {
    cursor.at = at;
    return false;
  }
  // The two digits may be a year of the next century. With a hyphen, ISO 8601 speaks for a month.
  const mayBeYear =
    separator === '-'
      ? Number(yearOfCentury) >= 90
      : yearsToEnd > 0 && yearsToEnd <= MOST_YEARS_ACROSS_CENTURY;
  if (mayBeYear) cursor.fail('a month by its name, or a last year in full,', at, 'AMBIGUOUS');
  return setDate(date, year, month);
}

/** Whether the `8` of `1967–8/2009` comes next, which is a year and not a month. */
function seesShortYear(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  const short = /^\d\d?(?=\/\d{4})/.exec(cursor.plain.slice(cursor.at))?.[0];
  if (!short || date.link !== 'dash' || previous?.scale !== 'year' || previous.month) return false;
  return cursor.isAfter(/\d\S$/) && Number(short) > Number(previous.digits?.slice(-short.length));
}

function readNumbers(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): boolean {
  const yearFirst = cursor.take(/(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/y);
  if (yearFirst) return setDate(date, yearFirst[1], yearFirst[3], yearFirst[4]);
  const yearLast = cursor.take(/(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/y);
  if (yearLast) {
    const [, first, , second, year] = yearLast;
    if (isDayFirst(cursor, yearLast)) return setDate(date, year, second, first);
    return setDate(date, year, first, second);
  }
  if (seesShortYear(cursor, date, previous)) return false;
  const month = cursor.take(/(0?[1-9]|1[0-2])\/(\d{4})(?!\d)/y);
  return month ? setDate(date, month[2], month[1]) : readYearAndMonth(cursor, date, previous);
}

/** Consumes a month or a day that is all in digits: `1931-04-12`, `12/4/1931`, `10/1917`. */
export function readNumericDate(
  cursor: Cursor,
  date: WrittenDate,
  previous?: WrittenDate,
): boolean {
  const { at } = cursor;
  if (cursor.sees(/\d\d?([-/.])\d\d?\1\d\d(?!\d)/y))
    cursor.fail('a year of four digits', at, 'AMBIGUOUS');
  if (!readNumbers(cursor, date, previous)) return false;
  // Past 12 it would be taken for the code of a season.
  if (Number(date.month) < 1 || Number(date.month) > 12) cursor.fail('a date that exists', at);
  return true;
}
