import { dayNumber, daysInMonth, MAX_YEAR } from '@spanwise/range-core/internal/calendar';
import { extremeDay } from '../masks.js';
import type { DateNode, EdtfLevel } from '../nodes.js';
import { DAY, MONTH, onPart, upToPart } from '../qualifiers.js';
import type { Scanner } from './scanner.js';

// The only unspecified digits that level 1 has.
const LEVEL_1_MASK = /^-?\d\d(?:[\dX]X|\d\dXX|\d\d(?:\d\d|XX)XX)$/;

/**
 * Consumes a year, a season, a month or a day. It is the hot path of the parser, so it keeps the
 * parts in variables and makes one object.
 */
export function readDate(scanner: Scanner): DateNode {
  const start = scanner.at;
  // A qualifier before a part covers that part; one after it covers all to its left too.
  let qualifiers = scanner.qualifier();
  let isPartlyQualified = qualifiers !== 0;
  if (scanner.take('Y')) return readLongYear(scanner, start, qualifiers);
  const yearAt = scanner.at;
  const sign = scanner.take('-') ? -1 : 1;
  const y = sign * scanner.digits(4);
  if (Object.is(y, -0)) scanner.fail('the year 0 without a sign', yearAt);
  const year = scanner.since(yearAt);
  if (scanner.peek() === 'S' && !isNaN(y))
    return readYearEnding(scanner, start, qualifiers, year, 2);

  let month = '';
  let day = '';
  let m = 0;
  let d = 0;
  let monthAt = 0;
  let lastPartAt = 0;
  let after = scanner.qualifier();
  qualifiers |= after;
  for (let part = MONTH; part <= DAY && scanner.take('-'); part++) {
    const before = scanner.qualifier();
    lastPartAt = scanner.at;
    if (part === MONTH) {
      monthAt = lastPartAt;
      m = scanner.digits(2);
      month = scanner.since(lastPartAt);
    } else {
      d = scanner.digits(2);
      day = scanner.since(lastPartAt);
    }
    if (before !== 0 || after !== 0) isPartlyQualified = true;
    after = scanner.qualifier();
    if (before !== 0 || after !== 0) qualifiers |= onPart(before, part) | upToPart(after, part);
  }

  const isSeason = m >= 21 && m <= 41 && !day;
  if (month && !isSeason && (m < 1 || m > 12))
    scanner.fail(day ? 'a month' : 'a month, or a season from 21 to 41', monthAt);
  const isMasked = isNaN(y + m + d);
  let first = NaN;
  let last = NaN;
  if (isMasked || isSeason) {
    first = extremeDay({ year, month, day }, 'earliest');
    last = extremeDay({ year, month, day }, 'latest');
  } else if (!month) {
    first = dayNumber(y, 1, 1);
    last = dayNumber(y, 12, 31);
  } else if (!day) {
    first = dayNumber(y, m, 1);
    last = first + daysInMonth(y, m) - 1;
  } else if (d >= 1 && d <= daysInMonth(y, m)) {
    first = dayNumber(y, m, d);
    last = first;
  }
  if (isNaN(first)) scanner.fail('a date that exists', lastPartAt);

  let level: EdtfLevel = 0;
  if (qualifiers !== 0 || sign < 0 || isMasked || isSeason) level = 1;
  if (isPartlyQualified || m > 24 || (isMasked && !LEVEL_1_MASK.test(year + month + day)))
    level = 2;
  const kind = isSeason ? 'season' : 'date';
  const text = scanner.since(start);
  return { kind, text, level, first, last, year, month, day, qualifiers, significant: 0 };
}

/** Consumes what follows the `Y` of a year such as `Y170000002` or `Y-17E7`. */
function readLongYear(scanner: Scanner, start: number, qualifiers: number): DateNode {
  const sign = scanner.take('-') ? '-' : '';
  const { at } = scanner;
  const digits = scanner.positiveNumber();
  const hasExponent = scanner.take('E');
  const year = hasExponent ? digits * 10 ** scanner.positiveNumber() : digits;
  if (!hasExponent && year < 10_000) scanner.fail('more than four digits after Y', at);
  if (year > MAX_YEAR) scanner.fail('a year of at most 13 digits', at, 'OUT_OF_RANGE');
  const level = hasExponent || qualifiers !== 0 ? 2 : 1;
  return readYearEnding(scanner, start, qualifiers, sign + year, level);
}

/** Consumes what may follow a year that can have no month: significant digits and a qualifier. */
function readYearEnding(
  scanner: Scanner,
  start: number,
  qualifiersBefore: number,
  year: string,
  level: EdtfLevel,
): DateNode {
  const isNegative = year[0] === '-';
  const length = isNegative ? year.length - 1 : year.length;
  const digitsAt = scanner.at + 1;
  const significant = scanner.take('S') ? scanner.positiveNumber() : 0;
  if (significant > length) scanner.fail(`at most ${length} significant digits`, digitsAt);
  const width = significant ? 10 ** (length - significant) : 1;
  const nearestZero = Number(year) - (Number(year) % width);
  const least = isNegative ? nearestZero - width + 1 : nearestZero;
  const qualifiers = qualifiersBefore | scanner.qualifier();
  return {
    kind: 'date',
    text: scanner.since(start),
    level: significant ? 2 : level,
    first: dayNumber(least, 1, 1),
    last: dayNumber(least + width - 1, 12, 31),
    year,
    month: '',
    day: '',
    qualifiers,
    significant,
  };
}
