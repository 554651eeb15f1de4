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
import { isWeekday } from './names.js';
import { readPlainTime } from './plain-times.js';

type Civil = [year: number, month: number, day: number];

const ENGLISH_WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const WEEKDAY_FIRST = /^(?<word>[\p{L}-]+)\.?,? (?:den |el |le )?(?<date>.*\d.*)$/u;
const WEEKDAY_LAST = /^(?<date>.*\d[.日일]?),? ?\(?(?<word>\p{L}+)\.?\)?$/u;
/** The small words of `3 de marzo de 2025` and `3 марта 2025 г.` */
const FILLERS = / (?:del?|of)(?= )|(?<= )d['’]|(?<=\d{4}) ?(?:г|р|r|года|року|roku)\.?$/gu;
/** `May 13 04:00:00 EDT 2025`, as `date` prints it, has the year last. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/;
/** `10/Oct/2000:13:55:36`, as web servers log it, has a colon before the time. */
const LOG_DATE = /^(\d\d\/[a-z]{3}\/\d{4}):/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:([01]\d|2[0-3])([0-5]\d)?([0-5]\d)?)?$/;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)?(\d\d)?(.*)$/;
const MAX_TEXT = 128;
const NUMERIC = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
/** `13/03/2025 09:00` is so common that it is read without the search for other spellings. */
const USUAL = /^(\d\d?)([-./])(\d\d?)\2(\d{4})(?: ([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|º|\.)?[- /]?(?<month>\p{L}{3,})\.?,?[- /]?(?<year>\d{4}|\d\d)\.?$/u;
const NAME_THEN_DAY = /^(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/u;
const YEAR_THEN_NAME = /^(?<year>\d{4})\.?[- /](?<month>\p{L}{3,})\.?[- /](?<day>\d\d?)\.?$/u;
const EAST_ASIAN = /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日일]$/;
const YEAR_MONTHS = [
  /^(?<year>\d{4})(?:[-./m]|[年년] ?)(?<month>\d\d?)[月월]?$/,
  /^(?<month>\d\d?)[-./](?<year>\d{4})$/,
  // Other years are more often numbers, as in `Room 1204`.
  /^(?<month>\p{L}{3,})\.?,?[- /]?(?<year>(?:1[5-9]|2[01])\d\d)$/u,
  /^(?<year>(?:1[5-9]|2[01])\d\d)\.?[- /](?<month>\p{L}{3,})\.?$/u,
];

/** A year of four digits, or of two. As in POSIX, those mean 1969 to 2068. */
export function yearOf(digits: string): number {
  if (digits.length !== 2) return digits.length === 4 ? +digits : NaN;
  return +digits + (+digits < 69 ? 2000 : 1900);
}

const monthOf = (text: string, { monthNames }: Conventions): number =>
  Number(text) || monthNames.monthOf(text);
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
  const bare = text.replace(FILLERS, '');
  const match =
    DAY_THEN_NAME.exec(bare) ??
    NAME_THEN_DAY.exec(bare) ??
    YEAR_THEN_NAME.exec(bare) ??
    EAST_ASIAN.exec(bare);
  const named = match?.groups;
  return named && [yearOf(named.year), monthOf(named.month, conventions), +named.day];
}

/** A date with the name of its weekday, in any language, before it or after it. */
function civilBesideWeekday(
  text: string,
  cell: string,
  conventions: Conventions,
): Civil | undefined {
  const parts = (WEEKDAY_FIRST.exec(text) ?? WEEKDAY_LAST.exec(text))?.groups;
  const civil = parts && civilOf(parts.date, cell, conventions);
  return civil && isWeekday(parts.word) ? civil : undefined;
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

function readUsual(match: RegExpExecArray, conventions: Conventions): Written | undefined {
  const civil = numericDate(match, match[0], conventions);
  if (!civil || !isReal(civil)) return undefined;
  const midnight = dayNumber(...civil) * DAY_MS;
  if (match[5] === undefined) return { kind: 'day', value: midnight, offset: undefined };
  const seconds = (+match[5] * 60 + +match[6]) * 60 + Number(match[7] ?? 0);
  return { kind: 'time', value: midnight + seconds * 1000, offset: undefined };
}

/** The date in a cell, in any of the usual spellings; `undefined` if it holds none. */
export function readDate(cell: string, conventions: Conventions): Written | undefined {
  if (cell.length > MAX_TEXT) return undefined;
  const iso = readPlainTime(cell) ?? readIso(cell);
  if (iso) return iso;
  const usual = USUAL.exec(cell);
  if (usual) return readUsual(usual, conventions);

  const text = plainText(cell.normalize())
    .replace(ENGLISH_WEEKDAY, '')
    // JavaScript names the zone in brackets, after its offset.
    .replace(/(?<=[+-]\d\d:?\d\d) \(.*\)$/, '')
    .replace(YEAR_LAST, '$1 $3 $2')
    .replace(LOG_DATE, '$1 ');
  // In `5. 3.24`, what looks like a time is the month and the year.
  const { before, clock } = NUMERIC.test(text) ? { before: text } : splitClock(text);
  if (clock && clock.millis > DAY_MS) return undefined;
  const civil = civilOf(before, cell, conventions) ?? civilBesideWeekday(before, cell, conventions);
  if (!civil || !isReal(civil)) return undefined;
  const midnight = dayNumber(...civil) * DAY_MS;
  if (!clock) return { kind: 'day', value: midnight, offset: undefined };
  const wall = midnight + clock.millis;
  return { kind: 'time', value: wall, offset: conventions.zone.offsetNamed(clock.zone, wall) };
}

/** A month of some year, such as `Jun 2023`, `2023-06` or `06/2023`, as its first day. */
export function readMonth(cell: string, conventions: Conventions): Written | undefined {
  if (cell.length > MAX_TEXT) return undefined;
  const text = plainText(cell.normalize()).replace(FILLERS, '');
  const parts = YEAR_MONTHS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  const civil: Civil | undefined = parts && [+parts.year, monthOf(parts.month, conventions), 1];
  if (!civil || !isReal(civil)) return undefined;
  return { kind: 'day', value: dayNumber(...civil) * DAY_MS, offset: undefined, unit: 'month' };
}

/** A year of four digits, as its first day. */
export function readYear(cell: string): Written | undefined {
  if (!/^\d{4}$/.test(cell)) return undefined;
  return { kind: 'day', value: dayNumber(+cell, 1, 1) * DAY_MS, offset: undefined, unit: 'year' };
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
