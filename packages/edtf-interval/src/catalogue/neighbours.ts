import type { Cursor } from './cursor.js';
import type { Item, WrittenDate } from './written.js';

// `1898–02` runs into the next century; `1850–40` is a slip.
const MOST_YEARS_ACROSS_CENTURY = 20;

function isCounted({ scale }: WrittenDate): boolean {
  return scale === 'year' || scale === 'decade' || scale === 'hundreds';
}

/** Whether the date is a number of one or two digits and nothing else, which could be a day. */
function isSmallNumber(date: WrittenDate): boolean {
  const isNumber = date.scale === 'year' || date.scale === 'ordinal';
  return isNumber && Number(date.digits?.length) <= 2 && !date.month && !date.era && !date.share;
}

function takeYear(date: WrittenDate, from: WrittenDate): void {
  date.digits = from.digits;
  date.scale = from.scale;
  date.era = from.era;
}

/** Fills in what a date leaves to the one after it: `9–10 May 1909`, `5th–4th century BC`. */
function takeFromNext(cursor: Cursor, date: WrittenDate, next: WrittenDate): void {
  if (date.digits === undefined) {
    if (!date.month && !next.share) cursor.fail('a date', date.at);
    if (!date.month) date.month = next.month;
    takeYear(date, next);
  } else if (date.scale === 'ordinal') {
    // In `first–second quarter of the 5th century`, the ordinal may count quarters.
    if (!date.share && Number(date.digits) < (next.share?.index ?? 0))
      cursor.fail('a part or a century after the ordinal', date.at, 'AMBIGUOUS');
    if (!isCounted(next)) date.scale = next.scale;
  }
  if (next.era === 'BC' || !next.isEraFirst) date.era ??= next.era;
}

/** Writes out an end such as that of `1830–41`. Years BC count down, and are never cut short. */
function lengthen(cursor: Cursor, date: WrittenDate, previous: WrittenDate): void {
  const short = date.digits ?? '';
  const full = previous.digits ?? '';
  if (!isCounted(date) || !isCounted(previous) || date.month || previous.day) return;
  if (short.length >= full.length || previous.era === 'BC' || date.era === 'BC') return;
  let year = Number(full.slice(0, -short.length) + short);
  const isAcrossCentury = year + 100 - Number(full) <= MOST_YEARS_ACROSS_CENTURY;
  if (short.length === 2 && isAcrossCentury) year += 100;
  if (year < Number(full)) cursor.fail('a later year', date.at, 'REVERSED_RANGE');
  date.digits = String(year);
  date.qualifiers |= previous.qualifiers;
}

/** `1800s` is a century, except beside a decade, and in the present century. */
function settleHundreds(dates: readonly WrittenDate[]): void {
  const hasDecade = dates.some(({ scale }) => scale === 'decade');
  for (const date of dates) {
    const isThisCentury = date.digits === '2000' && date.era !== 'BC';
    if (date.scale === 'hundreds' && (hasDecade || isThisCentury)) date.scale = 'decade';
  }
}

/** Gives each date of a list what it leaves to its neighbours to say, or refuses it. */
export function completeDates(cursor: Cursor, items: readonly Item[]): void {
  const dates = items.flatMap((item) => item.dates);
  for (let i = 1; i < dates.length; i++) {
    const date = dates[i];
    const previous = dates[i - 1];
    if (previous.isYearFirst && date.month && date.digits === undefined) {
      takeYear(date, previous);
      date.isYearFirst = true;
    }
    if (previous.isEraFirst && !date.era) {
      date.era = previous.era;
      date.isEraFirst = true;
    }
  }
  for (let i = dates.length - 2; i >= 0; i--) {
    const date = dates[i];
    const next = dates[i + 1];
    const endsRangeOfYears = i > 0 && !dates[i - 1].month && !isSmallNumber(dates[i - 1]);
    if (next.day !== undefined && isSmallNumber(date) && !endsRangeOfYears) {
      date.day = Number(date.digits);
      date.month = next.month;
      date.digits = undefined;
    }
    takeFromNext(cursor, date, next);
  }
  for (const [i, date] of dates.entries()) {
    if (i > 0) lengthen(cursor, date, dates[i - 1]);
    expectComplete(cursor, date, dates[i - 1]);
  }
  settleHundreds(dates);
}

function expectComplete(cursor: Cursor, date: WrittenDate, previous?: WrittenDate): void {
  if (date.digits === undefined) cursor.fail('a year', date.at);
  if (date.scale === 'ordinal') cursor.fail('a century or a month after the ordinal', date.at);
  if (date.era) return;
  if (previous?.era === 'BC') cursor.fail('BC or AD after a date BC', date.at, 'AMBIGUOUS');
  if (isCounted(date) && date.digits.length < 3)
    cursor.fail('a year in full, or with BC or AD,', date.at, 'AMBIGUOUS');
}
