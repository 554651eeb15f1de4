import {
  DAY_MS,
  dayNumber,
  daysInMonth,
  type WrittenTime,
} from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { readTime } from '@spanwise/time-range/internal';
import { RowError } from '../errors.js';
import type { Conventions } from './conventions.js';

/** A date as it was written, with or without a time. */
export interface WrittenDate extends WrittenTime {
  readonly hasTime: boolean;
}

type Civil = [year: number, month: number, day: number];

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:,? (?:at )?|t)(\d\d?)(?::([0-5]\d)(?::([0-5]\d)([.,]\d+)?)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)?$/;
const NUMERIC = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,})\.?,?[- /]?(?<year>\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/;

// As in POSIX, two digits mean 1969 to 2068.
const yearOf = (digits: string): number =>
  digits.length === 4
    ? +digits
    : digits.length !== 2
      ? NaN
      : +digits + (+digits < 69 ? 2000 : 1900);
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
  const [dayFirst, monthFirst]: Civil[] = [
    [yearOf(c), +b, +a],
    [yearOf(c), +a, +b],
  ];
  if (+a === +b || (!isReal(dayFirst) && !isReal(monthFirst))) return dayFirst;
  if (isReal(dayFirst) !== isReal(monthFirst))
    dateOrder.witness(isReal(dayFirst) ? 'dmy' : 'mdy', cell);
  // Nobody writes the month first with points, unless the file itself shows that they do.
  const order = dateOrder.decide(cell, separator === '.' ? 'dmy' : undefined);
  return order === 'ymd' ? undefined : order === 'dmy' ? dayFirst : monthFirst;
}

function civilOf(text: string, cell: string, conventions: Conventions): Civil | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric) return numericDate(numeric, cell, conventions);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  return named && [yearOf(named.year), monthOf(named.month), +named.day];
}

/** The time of day and the offset, read as ISO 8601 on 1970-01-01. */
function timeOf([
  ,
  hours,
  minutes = '00',
  seconds = '00',
  fraction = '',
  half,
  zone = '',
]: string[]): WrittenTime | undefined {
  if (half && (+hours < 1 || +hours > 12)) return undefined;
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const offset = zone && (zone.replace(/^[a-z]+/, '') || 'Z');
  return readTime(
    `1970-01-01T${String(hour).padStart(2, '0')}:${minutes}:${seconds}${fraction}${offset}`,
  );
}

/** The date in a cell, in any of the usual spellings; `undefined` if it holds none. */
export function readDate(cell: string, conventions: Conventions): WrittenDate | undefined {
  if (cell.length > 64) return undefined;
  const iso = cell[4] === '-' && cell[7] === '-' ? readTime(cell) : undefined;
  if (iso) return { wall: iso.wall, offset: iso.offset, hasTime: cell.length > 10 };

  const text = cell
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .replace(WEEKDAY, '');
  const match = TIME.exec(text);
  // A number at the end is an hour only with minutes, or with am or pm.
  const clock = match && (match[2] || match[5]) ? match : undefined;
  const time = clock ? timeOf(clock) : { wall: 0 };
  const civil = time && civilOf(text.slice(0, clock?.index), cell, conventions);
  if (!time || !civil || !isReal(civil)) return undefined;
  return { wall: dayNumber(...civil) * DAY_MS + time.wall, offset: time.offset, hasTime: !!clock };
}
