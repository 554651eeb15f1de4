import { dayNumber, daysInMonth } from '@spanwise/range-core/internal/calendar';
import type { Digits } from './nodes.js';
import { seasonDays } from './periods.js';

/** Called for a run of days; returns true to stop the walk. */
export type Visit = (first: number, last: number) => boolean;

/** The end of time that a walk starts from. */
export type Extreme = 'earliest' | 'latest';

const ZERO = 48;

/** Whether two digits or `X`s can mean this value. */
function fits(pattern: string, value: number): boolean {
  return (
    (pattern[0] === 'X' || pattern.charCodeAt(0) - ZERO === Math.trunc(value / 10)) &&
    (pattern[1] === 'X' || pattern.charCodeAt(1) - ZERO === value % 10)
  );
}

/** The year that a pattern spells when the digits of `filling` take the places of its `X`s. */
function fill(pattern: string, filling: number): number {
  let year = 0;
  let place = 1;
  let rest = filling;
  for (let i = pattern.length - 1; i >= 0; i--) {
    // Subtracting from zero never gives -0.
    if (pattern[i] === '-') return 0 - year;
    if (pattern[i] === 'X') {
      year += place * (rest % 10);
      rest = Math.trunc(rest / 10);
    } else {
      year += place * (pattern.charCodeAt(i) - ZERO);
    }
    place *= 10;
  }
  return year;
}

function visitYear(year: number, { month, day }: Digits, from: Extreme, visit: Visit): boolean {
  const isBackwards = from === 'latest';
  const isAnyDay = !day || day === 'XX';
  if (!month || (month === 'XX' && isAnyDay))
    return visit(dayNumber(year, 1, 1), dayNumber(year, 12, 31));
  if (Number(month) > 20) return visit(...seasonDays(year, Number(month)));
  for (let i = 1; i <= 12; i++) {
    const m = isBackwards ? 13 - i : i;
    if (!fits(month, m)) continue;
    const before = dayNumber(year, m, 0);
    const length = daysInMonth(year, m);
    if (isAnyDay) {
      if (visit(before + 1, before + length)) return true;
      continue;
    }
    for (let j = 1; j <= length; j++) {
      const d = isBackwards ? length + 1 - j : j;
      if (fits(day, d) && visit(before + d, before + d)) return true;
    }
  }
  return false;
}

/** Whether the year at this extreme has a nine for each `X`. Before year 0, nines come first. */
function startsAtNines({ year }: Digits, extreme: Extreme): boolean {
  return extreme === (year[0] === '-' ? 'earliest' : 'latest');
}

/** Visits, in order, the runs of real days that digits with `X` among them can mean. */
export function visitDays(digits: Digits, from: Extreme, visit: Visit): void {
  let count = 1;
  for (let i = 0; i < digits.year.length; i++) if (digits.year[i] === 'X') count *= 10;
  const countsDown = startsAtNines(digits, from);
  for (let i = 0; i < count; i++) {
    const year = fill(digits.year, countsDown ? count - 1 - i : i);
    if (visitYear(year, digits, from, visit)) return;
  }
}

/** The earliest or the latest real day that digits can mean; `NaN` if there is none. */
export function extremeDay(digits: Digits, extreme: Extreme): number {
  const isLatest = extreme === 'latest';
  // A decade or a century, the commonest mask, needs no walk.
  if (!digits.month) {
    const year = fill(digits.year, startsAtNines(digits, extreme) ? 9999 : 0);
    return isLatest ? dayNumber(year, 12, 31) : dayNumber(year, 1, 1);
  }
  let found = NaN;
  visitDays(digits, extreme, (first, last) => {
    found = isLatest ? last : first;
    return true;
  });
  return found;
}
