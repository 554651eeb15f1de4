// Which days of one month or one year a rule picks, in any calendar.
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { monthWith, type Calendar, type Days, type Month, type Year } from './calendars.js';
import { easterIn } from './easter.js';
import type { Rule, Skip } from './read-rule.js';

/** The parts of a rule that pick days. */
export type DayParts = Pick<Rule, 'byMonth' | 'byYearDay' | 'byMonthDay' | 'byDay' | 'byEaster'>;

/** The parts that pick days, with what the rule leaves open taken from its first day. */
export function dayPartsOf(rule: Rule, start: number, calendar: Calendar): DayParts {
  const { frequency, byMonth, byYearDay, byMonthDay, byDay, byEaster, byWeekNo } = rule;
  const parts = { byMonth, byYearDay, byMonthDay, byDay, byEaster };
  const ownMonth = (): Month => monthWith(calendar.yearAt(calendar.indexOfYearWith(start)), start);
  // libical, the usual reader of other calendars, takes such a rule for an anniversary.
  const isOtherYear =
    frequency === 'YEARLY' && (rule.scale?.calendar ?? 'GREGORIAN') !== 'GREGORIAN';
  if (isOtherYear && byMonthDay && !byMonth && !byYearDay)
    return { ...parts, byMonth: [ownMonth().number] };
  if (byYearDay || byMonthDay || byDay || byEaster) return parts;
  if (byWeekNo ? frequency === 'YEARLY' : frequency === 'WEEKLY')
    return { ...parts, byDay: [{ weekday: weekdayOf(start), nth: 0 }] };
  if (byWeekNo || (frequency !== 'MONTHLY' && frequency !== 'YEARLY')) return parts;
  const month = ownMonth();
  const ownDay = { ...parts, byMonthDay: [start - month.first + 1] };
  return frequency === 'YEARLY' ? { ...ownDay, byMonth: byMonth ?? [month.number] } : ownDay;
}

/** The items of a list in ascending order, each once. */
function ascending(days: number[]): number[] {
  return days.length < 2 ? days : [...new Set(days)].sort((a, b) => a - b);
}

/** The days at some places in a month or a year. `skip` says what stands for a day that it lacks. */
function daysAt(places: readonly number[], { first, length }: Days, skip: Skip): number[] {
  const days: number[] = [];
  for (const place of places) {
    if (Math.abs(place) <= length) {
      days.push(place > 0 ? first + place - 1 : first + length + place);
    } else if (skip !== 'OMIT') {
      const following = place > 0 ? first + length : first;
      days.push(skip === 'FORWARD' ? following : following - 1);
    }
  }
  return ascending(days);
}

/** Whether `BYDAY` allows a day. A weekday with a number is counted within `among`. */
function isOnWeekday(byDay: DayParts['byDay'], day: number, among: Days): boolean {
  if (!byDay) return true;
  const own = weekdayOf(day);
  const fromFirst = Math.floor((day - among.first) / 7) + 1;
  const fromLast = Math.floor((day - among.first - among.length) / 7);
  return byDay.some(
    ({ weekday, nth }) => weekday === own && (nth === 0 || nth === fromFirst || nth === fromLast),
  );
}

function allOf({ first, length }: Days): number[] {
  const days: number[] = [];
  for (let day = first; day < first + length; day++) days.push(day);
  return days;
}

/** Picks the days of a rule. `SKIP` may put some of them just outside their month or year. */
export class DayPicker {
  readonly #parts: DayParts;
  readonly #skip: Skip;
  readonly #calendar: Calendar;
  readonly #countsInYear: boolean;

  constructor(rule: Rule, parts: DayParts, calendar: Calendar) {
    this.#parts = parts;
    this.#skip = rule.scale?.skip ?? 'OMIT';
    this.#calendar = calendar;
    this.#countsInYear = rule.frequency === 'YEARLY' && !parts.byMonth;
  }

  /** The days of a month, in ascending order. `BYMONTH` is not applied. */
  inMonth(month: Month, year: Year): number[] {
    const { byYearDay, byMonthDay, byDay, byEaster } = this.#parts;
    let days = byMonthDay ? daysAt(byMonthDay, month, this.#skip) : allOf(month);
    if (byYearDay) {
      const wanted = new Set(daysAt(byYearDay, year, this.#skip));
      days = days.filter((day) => wanted.has(day));
    }
    if (byEaster) {
      const easter = easterIn(year);
      days = days.filter((day) => byEaster.includes(day - easter));
    }
    const among = this.#countsInYear ? year : month;
    return byDay ? days.filter((day) => isOnWeekday(byDay, day, among)) : days;
  }

  /** The days of the year with an index, in ascending order. */
  inYear(index: number): number[] {
    const { byMonth, byYearDay, byMonthDay, byDay, byEaster } = this.#parts;
    const year = this.#calendar.yearAt(index);
    if (byYearDay && !byMonth && !byMonthDay && !byEaster)
      return daysAt(byYearDay, year, this.#skip).filter((day) => isOnWeekday(byDay, day, year));
    const months = byMonth?.map((number) => this.#monthNumbered(number, index)) ?? year.months;
    const days: number[] = [];
    for (const month of months) if (month) days.push(...this.inMonth(month, year));
    return this.#skip === 'OMIT' ? days : ascending(days);
  }

  /** A month of a year, or the one that `SKIP` puts for a leap month that the year lacks. */
  #monthNumbered(wanted: number, index: number): Month | undefined {
    const { months } = this.#calendar.yearAt(index);
    if (this.#skip === 'OMIT') return months.find(({ number }) => number === wanted);
    if (this.#skip === 'BACKWARD') return months.findLast(({ number }) => number <= wanted);
    return (
      months.find(({ number }) => number >= wanted) ?? this.#calendar.yearAt(index + 1).months[0]
    );
  }
}
