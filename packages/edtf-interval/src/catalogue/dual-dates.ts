import { dayNumber } from '@spanwise/range-core/internal/calendar';
import type { Cursor } from './cursor.js';
import type { WrittenDate } from './written.js';

// Until 1752 the English year began on 25 March, so the weeks before it were written with both
// years. The second is the year as we count it.
const LAST_DUAL_YEAR = 1752;
const MARCH = 3;
const NEW_YEARS_DAY = 25;
// Russia and Greece were the last to write each day in both the Julian and the Gregorian calendar.
const LAST_JULIAN_YEAR = 1923;

/** Consumes the `/2` of `1621/2` if it spells the year after `digits`, and returns that year. */
export function readSecondYear(cursor: Cursor, digits: string): string | undefined {
  const { at } = cursor;
  const next = String(Number(digits) + 1);
  const written = cursor.take(/\/\s*(\d{1,4})(?![\d/])/y);
  if (written && next.endsWith(written[1])) return next;
  cursor.at = at;
  return undefined;
}

/** Whether a month or a day of this year could be written with two years. */
export function hasDualYear({ month = 12, day = 1 }: WrittenDate, year: string): boolean {
  const isBeforeNewYear = month < MARCH || (month === MARCH && day < NEW_YEARS_DAY);
  return isBeforeNewYear && Number(year) <= LAST_DUAL_YEAR;
}

/** Throws for `3/13 March 1621`, which may be one day in two calendars. */
export function refuseDualDay(cursor: Cursor, date: WrittenDate, previous: WrittenDate): void {
  if (date.link !== 'slash' || date.day === undefined || previous.day === undefined) return;
  const year = Number(date.digits);
  if (year < 1582 || year > LAST_JULIAN_YEAR) return;
  const julianLag = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  const days =
    dayNumber(year, date.month ?? 1, date.day) -
    dayNumber(Number(previous.digits), previous.month ?? 1, previous.day);
  if (days === julianLag)
    cursor.fail('one calendar for a day, or a dash for a range,', date.at, 'AMBIGUOUS');
}
