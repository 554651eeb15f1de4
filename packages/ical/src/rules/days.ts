import { civilOf, weekdayOf } from '@spanwise/range-core/internal/calendar';
import type { Budget } from '../limits.js';
import { calendarNamed, monthWith, type Calendar } from './calendars.js';
import { DayPicker, dayPartsOf, type DayParts } from './day-parts.js';
import { isByMonthsOrYears } from './periods.js';
import type { Rule } from './read-rule.js';

/** The days that one rule allows. Of its intervals, only those of months and years are applied. */
export class RuleDays {
  readonly #rule: Rule;
  readonly #start: number;
  readonly #budget: Budget;
  readonly #calendar: Calendar;
  readonly #parts: DayParts;
  readonly #picker: DayPicker;

  constructor(rule: Rule, start: number, budget: Budget) {
    this.#rule = rule;
    this.#start = start;
    this.#budget = budget;
    this.#calendar = calendarNamed(rule.scale?.calendar);
    this.#parts = dayPartsOf(rule, start, this.#calendar);
    this.#picker = new DayPicker(rule, this.#parts, this.#calendar);
  }

  /** Those from `from` up to `to`, in ascending order. */
  between(from: number, to: number): Iterable<number> {
    const { byYearDay, byMonthDay, byEaster } = this.#parts;
    const needsMonths = isByMonthsOrYears(this.#rule) || byYearDay || byMonthDay || byEaster;
    return needsMonths ? this.#byPeriod(from, to) : this.#byWeekday(from, to);
  }

  *#byWeekday(from: number, to: number): Generator<number> {
    const { byMonth, byDay } = this.#parts;
    const isPicked = new Array<boolean>(7).fill(!byDay);
    for (const { weekday } of byDay ?? []) isPicked[weekday] = true;
    for (let day = from; day < to; day++) {
      this.#budget.step();
      if (isPicked[weekdayOf(day)] && (!byMonth || byMonth.includes(civilOf(day)[1]))) yield day;
    }
  }

  *#byPeriod(from: number, to: number): Generator<number> {
    // SKIP can move a day into a neighbouring month, which may pick the same day itself.
    const margin = this.#rule.scale ? 32 : 0;
    const isYearly = this.#rule.frequency === 'YEARLY' && !this.#rule.byWeekNo;
    const periods = isYearly
      ? this.#years(from - margin, to + margin)
      : this.#months(from - margin, to + margin);
    let last = from - 1;
    for (const days of periods) {
      this.#budget.step(days.length);
      for (const day of days) {
        if (day >= to) return;
        if (day > last) yield (last = day);
      }
    }
  }

  *#years(from: number, to: number): Generator<number[]> {
    const calendar = this.#calendar;
    const { interval } = this.#rule;
    const first = calendar.indexOfYearWith(this.#start);
    const passed = Math.max(Math.ceil((calendar.indexOfYearWith(from) - first) / interval), 0);
    const last = calendar.indexOfYearWith(to - 1);
    for (let index = first + passed * interval; index <= last; index += interval) {
      this.#budget.step(calendar.stepsPerYear);
      yield this.#picker.inYear(index);
    }
  }

  *#months(from: number, to: number): Generator<number[]> {
    const calendar = this.#calendar;
    const { byMonth } = this.#parts;
    const isMonthly = this.#rule.frequency === 'MONTHLY';
    const origin = monthWith(calendar.yearAt(calendar.indexOfYearWith(this.#start)), this.#start);
    for (let index = calendar.indexOfYearWith(from); ; index++) {
      const year = calendar.yearAt(index);
      this.#budget.step(calendar.stepsPerYear);
      for (const month of year.months) {
        if (month.first >= to) return;
        if (month.first + month.length <= from || byMonth?.includes(month.number) === false)
          continue;
        // Months are never more than a few days from where their mean length has them.
        const passed = Math.round((month.first - origin.first) / calendar.meanMonth);
        if (isMonthly && (passed < 0 || passed % this.#rule.interval !== 0)) continue;
        yield this.#picker.inMonth(month, year);
      }
    }
  }
}
