import { civilOf, dayNumber, modulo, weekdayOf } from '@spanwise/range-core/internal/calendar';
import type { Rule } from './read-rule.js';

function weekStartOf(day: number, rule: Rule): number {
  return day - modulo(weekdayOf(day) - rule.weekStart, 7);
}

/** The year in which the week of a day is numbered, which is the one that has most of that week. */
function weekYearOf(day: number, rule: Rule): number {
  return civilOf(weekStartOf(day, rule) + 3)[0];
}

/** Whether the periods of a rule are the months or the years of its calendar. */
export function isByMonthsOrYears({ frequency, byWeekNo }: Rule): boolean {
  return frequency === 'MONTHLY' || (frequency === 'YEARLY' && !byWeekNo);
}

/** The number of the Gregorian year, month, week or day that has a day. Neighbours differ by 1. */
export function periodOf(day: number, rule: Rule): number {
  if (rule.frequency === 'DAILY') return day;
  if (rule.frequency === 'WEEKLY') return Math.floor(weekStartOf(day, rule) / 7);
  if (!isByMonthsOrYears(rule)) return weekYearOf(day, rule);
  const [year, month] = civilOf(day);
  return rule.frequency === 'MONTHLY' ? year * 12 + month : year;
}

/** At least as many days as one period of a rule has. */
export function daysInPeriod({ frequency }: Rule): number {
  if (frequency === 'YEARLY') return 53 * 7;
  return frequency === 'MONTHLY' ? 31 : 7;
}

/** Whether `BYWEEKNO` allows a day. */
export function isInWeeks(day: number, rule: Rule): boolean {
  if (!rule.byWeekNo) return true;
  const week = weekStartOf(day, rule);
  const year = weekYearOf(day, rule);
  const weeksSinceFirstOf = (of: number): number =>
    (week - weekStartOf(dayNumber(of, 1, 4), rule)) / 7;
  return (
    rule.byWeekNo.includes(weeksSinceFirstOf(year) + 1) ||
    rule.byWeekNo.includes(weeksSinceFirstOf(year + 1))
  );
}

/** The indices that `BYSETPOS` picks among so many, in ascending order. */
export function pickedIndices(positions: readonly number[], count: number): number[] {
  const indices = positions.map((position) => (position > 0 ? position - 1 : count + position));
  return [...new Set(indices)].filter((i) => i >= 0 && i < count).sort((a, b) => a - b);
}
