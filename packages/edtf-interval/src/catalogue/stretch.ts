import { dayNumber, daysInMonth, pad } from '@spanwise/range-core/internal/calendar';
import { groupingOf, periodOf, seasonDays, startOf, UNITS, type Unit } from '../periods.js';
import type { Cursor } from './cursor.js';
import type { Share, WrittenDate } from './written.js';

/** A date on the calendar: one of a run of periods of a unit. */
export interface Stretch {
  readonly unit: Unit;
  readonly first: number;
  readonly last: number;
  /** The whole run as one EDTF date, if there is one: `185X`. */
  readonly mask?: string;
}

// A later year with no era is a code or belongs to another calendar.
const LAST_YEAR = 2999;
const YEARS_IN = { year: 1, decade: 10, hundreds: 100, century: 100, millennium: 1000, ordinal: 0 };

/** The same days in a smaller unit. */
export function inUnit(stretch: Stretch, unit: Unit): Stretch {
  const first = periodOf(unit, startOf(stretch.unit, stretch.first));
  const last = periodOf(unit, startOf(stretch.unit, stretch.last + 1) - 1);
  return { unit, first, last };
}

/** The years of a date, where 0 is 1 BC. */
function yearsOf(cursor: Cursor, { at, digits, scale = 'year', era }: WrittenDate): Stretch {
  const count = YEARS_IN[scale];
  const number = Number(digits);
  if (number === 0) cursor.fail('a year from 1', at);
  const isOrdinal = scale === 'century' || scale === 'millennium';
  // How far the nearer end lies from year 0. The 5th century BC is 500 to 401 BC.
  let distance = isOrdinal ? (number - 1) * count : number;
  if (era === 'BC' && !isOrdinal) distance--;
  if (era !== 'BC' && distance > LAST_YEAR) cursor.fail(`a year up to ${LAST_YEAR}`, at);

  // Subtracting from zero never gives -0.
  const first = era === 'BC' ? 0 - (distance + count - 1) : distance;
  const last = first + count - 1;
  const unit = UNITS.year;
  if (first === 0 && era !== 'BC') return { unit, first: 1, last };
  if (count === 1 || distance % count !== 0 || distance > 9999) return { unit, first, last };
  const unknown = String(count).length - 1;
  const mask = pad(distance, 4).slice(0, -unknown).padEnd(4, 'X');
  return { unit, first, last, mask: era === 'BC' ? `-${mask}` : mask };
}

function wholeOf(cursor: Cursor, date: WrittenDate): Stretch {
  const years = yearsOf(cursor, date);
  const { at, month, day } = date;
  if (month === undefined) return years;
  const year = years.first;
  const isSeason = month > 12;
  if (years.last > year || Math.abs(year) > 9999) cursor.fail('one year of four digits', at);
  if (day !== undefined && (isSeason || day < 1 || day > daysInMonth(year, month)))
    cursor.fail('a date that exists', at);
  const firstDay = isSeason ? seasonDays(year, month)[0] : dayNumber(year, month, day ?? 1);
  let unit = isSeason ? groupingOf(month) : UNITS.month;
  if (day !== undefined) unit = UNITS.day;
  const period = periodOf(unit, firstDay);
  return { unit, first: period, last: period };
}

function shareOf(whole: Stretch, share: Share): Stretch {
  // One year or season is shared out in months, and one month in days.
  const smaller = whole.unit === UNITS.month ? UNITS.day : UNITS.month;
  const { unit, first, last } = whole.first === whole.last ? inUnit(whole, smaller) : whole;
  // The first century lacks a year 0, but is divided like the others.
  const start = unit === UNITS.year && first === 1 ? 0 : first;
  const count = last - start + 1;
  return {
    unit,
    first: Math.max(start + Math.round(count * share.from), first),
    last: start + Math.round(count * share.to) - 1,
  };
}

/** Places a complete date on the calendar. */
export function stretchOf(cursor: Cursor, date: WrittenDate): Stretch {
  const whole = wholeOf(cursor, date);
  if (!date.share) return whole;
  if (whole.unit === UNITS.day) cursor.fail('a period longer than a day', date.at);
  return shareOf(whole, date.share);
}
