import { dayNumber, daysInMonth } from '@spanwise/range-core/internal/calendar';
import type { Digits } from './nodes.js';
import { seasonDays } from './units.js';

/** Called for a run of days; returns true to stop the walk. */
export type Visit = (first: number, last: number) => boolean | void;

function fits(pattern: string, value: number): boolean {
  return (
    (pattern[0] === 'X' || pattern.charCodeAt(0) - 48 === ((value / 10) | 0)) &&
    (pattern[1] === 'X' || pattern.charCodeAt(1) - 48 === value % 10)
  );
}

/** The year that a pattern spells when the digits of `filling` take the places of its `X`s. */
function fill(pattern: string, filling: number): number {
  let year = 0;
  for (let i = pattern.length - 1, place = 1, rest = filling; i >= 0; i--, place *= 10) {
    if (pattern[i] === '-') return 0 - year;
    year += place * (pattern[i] === 'X' ? rest % 10 : pattern.charCodeAt(i) - 48);
    if (pattern[i] === 'X') rest = (rest / 10) | 0;
  }
  return year;
}

function visitYear(
  year: number,
  { month, day }: Digits,
  isBackwards: boolean,
  visit: Visit,
): boolean | void {
  const isAnyDay = !day || day === 'XX';
  if (!month || (month === 'XX' && isAnyDay))
    return visit(dayNumber(year, 1, 1), dayNumber(year, 12, 31));
  if (+month > 20) return visit(...seasonDays(year, +month));
  for (let i = 1; i <= 12; i++) {
    const m = isBackwards ? 13 - i : i;
    if (!fits(month, m)) continue;
    const [before, length] = [dayNumber(year, m, 0), daysInMonth(year, m)];
    if (isAnyDay && visit(before + 1, before + length)) return true;
    for (let j = 1; !isAnyDay && j <= length; j++) {
      const d = isBackwards ? length + 1 - j : j;
      if (fits(day, d) && visit(before + d, before + d)) return true;
    }
  }
  return false;
}

/** Visits, in order, the runs of real days that digits with `X` among them can mean. */
export function visitDays(digits: Digits, isBackwards: boolean, visit: Visit): void {
  let count = 1;
  for (let i = 0; i < digits.year.length; i++) if (digits.year[i] === 'X') count *= 10;
  const countsDown = isBackwards !== (digits.year[0] === '-');
  for (let i = 0; i < count; i++) {
    if (visitYear(fill(digits.year, countsDown ? count - 1 - i : i), digits, isBackwards, visit))
      return;
  }
}

/** The earliest or the latest real day that digits can mean; `NaN` if there is none. */
export function extremeDay(digits: Digits, isLatest: boolean): number {
  // A decade or a century, the commonest mask, needs no walk.
  if (!digits.month) {
    const year = fill(digits.year, isLatest === (digits.year[0] === '-') ? 0 : 9999);
    return isLatest ? dayNumber(year, 12, 31) : dayNumber(year, 1, 1);
  }
  let found = NaN;
  visitDays(digits, isLatest, (first, last) => ((found = isLatest ? last : first), true));
  return found;
}
