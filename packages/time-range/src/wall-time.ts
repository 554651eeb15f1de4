import {
  civilOf,
  DAY_MS,
  dayNumber,
  daysInMonth,
  modulo,
} from '@spanwise/range-core/internal/calendar';

/** The months from January of the year 0 to the month of a wall time. */
export function monthNumberOf(wall: number): number {
  const [year, month] = civilOf(Math.floor(wall / DAY_MS));
  return year * 12 + month - 1;
}

/** The same time so many months on, or on the last day of a month that is too short for it. */
export function monthsAfter(wall: number, months: number): number {
  const target = monthNumberOf(wall) + months;
  const year = Math.floor(target / 12);
  const month = modulo(target, 12) + 1;
  const day = Math.min(civilOf(Math.floor(wall / DAY_MS))[2], daysInMonth(year, month));
  return dayNumber(year, month, day) * DAY_MS + modulo(wall, DAY_MS);
}
