import { civilOf, dayNumber, formatDay, modulo, pad } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import type { DateNode } from './nodes.js';

/** The unit that a date names, and by which an interval is counted. */
export type EdtfPrecision =
  | 'year'
  | 'semester'
  | 'quadrimester'
  | 'quarter'
  | 'season'
  | 'month'
  | 'day';

/** A way to divide time into numbered periods. */
export interface Unit {
  readonly precision: EdtfPrecision;
  /** The length of a period; 0 for days. */
  readonly months: number;
  /** How many months after January the year's first code begins. */
  readonly offset: number;
  /** That code. */
  readonly code: number;
}

const unit = (precision: EdtfPrecision, months: number, offset: number, code: number): Unit => ({
  precision,
  months,
  offset,
  code,
});

/** The plain precisions. */
export const UNITS = {
  year: unit('year', 12, 0, 0),
  month: unit('month', 1, 0, 1),
  day: unit('day', 0, 0, 0),
};

const GROUPINGS = [
  unit('semester', 6, 0, 40),
  unit('quadrimester', 4, 0, 37),
  unit('quarter', 3, 0, 33),
  unit('season', 3, 8, 29),
  unit('season', 3, 2, 25),
  unit('season', 3, 2, 21),
];

/** The unit of a season's code, from 21 to 41. */
export function groupingOf(code: number): Unit {
  return GROUPINGS.find((grouping) => code >= grouping.code) as Unit;
}

/** The unit that a date names. */
export function unitOf({ kind, month, day }: DateNode): Unit {
  if (kind === 'season') return groupingOf(Number(month));
  if (day) return UNITS.day;
  return month ? UNITS.month : UNITS.year;
}

function firstOfMonth(monthsSinceYear0: number): number {
  return dayNumber(Math.floor(monthsSinceYear0 / 12), modulo(monthsSinceYear0, 12) + 1, 1);
}

/** The first and last day of a season. Each begins in its year, and may end in the next. */
export function seasonDays(year: number, code: number): [number, number] {
  const { months, offset, code: firstCode } = groupingOf(code);
  const start = year * 12 + ((offset + (code - firstCode) * months) % 12);
  return [firstOfMonth(start), firstOfMonth(start + months) - 1];
}

/** The number of the period that holds a day. An infinite day has an infinite number. */
export function periodOf({ months, offset }: Unit, day: number): number {
  if (!months || !isFinite(day)) return day;
  const [year, month] = civilOf(day);
  return Math.floor((year * 12 + month - 1 - offset) / months);
}

/** The first day of a period. */
export function startOf({ months, offset }: Unit, period: number): number {
  return months && isFinite(period) ? firstOfMonth(period * months + offset) : period;
}

/** A period as EDTF text. */
export function periodText(of: Unit, period: number): string {
  const start = startOf(of, period);
  const [year] = civilOf(start);
  if (Math.abs(year) > 9999) {
    return of === UNITS.year
      ? `Y${year}`
      : refuse('OUT_OF_RANGE', 'a year of four digits', formatDay(start));
  }
  if (of === UNITS.day) return formatDay(start);
  const yearText = (year < 0 ? '-' : '') + pad(year, 4);
  return of === UNITS.year
    ? yearText
    : `${yearText}-${pad(of.code + modulo(period, 12 / of.months))}`;
}
