import {
  DAY_MS,
  dayNumber,
  daysInMonth,
  readIsoTime,
} from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import { plainText, splitClock } from './clocks.js';
import type { Conventions } from './conventions.js';

type Civil = [year: number, month: number, day: number];

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
/** `May 13 04:00:00 EDT 2025`, as `date` prints it, has the year last. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/;
/** `10/Oct/2000:13:55:36`, as web servers log it, has a colon before the time. */
const LOG_DATE = /^(\d\d\/[a-z]{3}\/\d{4}):/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:([01]\d|2[0-3])([0-5]\d)?([0-5]\d)?)?$/;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)?(\d\d)?(.*)$/;
const MAX_TEXT = 128;
const NUMERIC = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,})\.?,?[- /]?(?<year>\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/;

// As in POSIX, two digits mean 1969 to 2068.
function yearOf(digits: string): number {
  if (digits.length !== 2) return digits.length === 4 ? +digits : NaN;
  return +digits + (+digits < 69 ? 2000 : 1900);
}

const monthOf = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name)) + 1;
const isReal = ([year, month, day]: Civil): boolean =>
  year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

function numericDate(
  [, a, separator, b, c]: string[],
  cell: string,
  { dateOrder }: Conventions,
): Civil | undefined {
  if (a.length === 4 || (dateOrder.given === 'ymd' && c.length < 3)) return [yearOf(a), +b, +c];
  if (c.length === 2 && !dateOrder.given) {
    throw new RowError(`${quote(cell)} has a year of two digits; use --date-order dmy, mdy or ymd`);
  }
  const dayFirst: Civil = [yearOf(c), +b, +a];
  const monthFirst: Civil = [yearOf(c), +a, +b];
  if (+a === +b || (!isReal(dayFirst) && !isReal(monthFirst))) return dayFirst;
  if (isReal(dayFirst) !== isReal(monthFirst))
    dateOrder.witness(isReal(dayFirst) ? 'dmy' : 'mdy', cell);
  // Nobody writes the month first with points, unless the file itself shows that they do.
  const order = dateOrder.decide(cell, separator === '.' ? 'dmy' : undefined);
  if (order === 'ymd') return undefined;
  return order === 'dmy' ? dayFirst : monthFirst;
}

function civilOf(text: string, cell: string, conventions: Conventions): Civil | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric) return numericDate(numeric, cell, conventions);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  return named && [yearOf(named.year), monthOf(named.month), +named.day];
}

function readIso(cell: string): Written | undefined {
  const basic = cell[8] === 'T' ? BASIC.exec(cell) : null;
  if (basic) {
    const [, year, month, day, hours, minutes = '00', seconds = '00', rest] = basic;
    return readIso(`${year}-${month}-${day}T${hours}:${minutes}:${seconds}${rest}`);
  }
  const iso = cell[4] === '-' && cell[7] === '-' ? readIsoTime(cell) : undefined;
  return iso && { kind: cell.length > 10 ? 'time' : 'day', value: iso.wall, offset: iso.offset };
}

/** The date in a cell, in any of the usual spellings; `undefined` if it holds none. */
export function readDate(cell: string, conventions: Conventions): Written | undefined {
  if (cell.length > MAX_TEXT) return undefined;
  const iso = readIso(cell);
  if (iso) return iso;

  const text = plainText(cell)
    .replace(WEEKDAY, '')
    // JavaScript names the zone in brackets, after its offset.
    .replace(/(?<=[+-]\d\d:?\d\d) \(.*\)$/, '')
    .replace(YEAR_LAST, '$1 $3 $2')
    .replace(LOG_DATE, '$1 ');
  // In `5. 3.24`, what looks like a time is the month and the year.
  const { before, clock } = NUMERIC.test(text) ? { before: text } : splitClock(text);
  if (clock && clock.millis > DAY_MS) return undefined;
  const civil = civilOf(before, cell, conventions);
  if (!civil || !isReal(civil)) return undefined;
  const midnight = dayNumber(...civil) * DAY_MS;
  if (!clock) return { kind: 'day', value: midnight, offset: undefined };
  const wall = midnight + clock.millis;
  return { kind: 'time', value: wall, offset: conventions.zone.offsetNamed(clock.zone, wall) };
}

/** `20240305`, `2024030514`, `202403051430` or `20240305143000`. */
export function readCompactDate(cell: string): Written | undefined {
  const match = COMPACT.exec(cell);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => Number(part ?? 0));
  // Ten digits are also seconds since 1970, which begin with 19 or 20 only from 2030 to 2036.
  if (cell.length === 10 && !/^(?:19|20)/.test(cell)) return undefined;
  if (year < 1000 || !isReal([year, month, day])) return undefined;
  const value = dayNumber(year, month, day) * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000;
  return { kind: cell.length > 8 ? 'time' : 'day', value, offset: undefined };
}
