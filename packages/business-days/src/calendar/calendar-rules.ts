import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { listOf, refuse } from '@spanwise/range-core/internal/checks';
import type { Day, Holidays } from '@spanwise/time-range';
import {
  A_WEEKDAY,
  dayListOf,
  type DaySource,
  weekdayNamed,
} from '@spanwise/time-range/internal/days';

/** Options of `BusinessCalendar`. */
export interface BusinessCalendarOptions {
  /**
   * The days off in each week, as names such as `'sat'` or as numbers, where Monday is 1 and Sunday
   * is 7 or 0. The default is Saturday and Sunday.
   */
  readonly weekend?: Iterable<number | string>;
  /** Other days off, as a list or as a function that returns those of a year. */
  readonly holidays?: Holidays;
  /** Days that are business days, even on a weekend or a holiday. */
  readonly workdays?: Iterable<Day>;
}

/** How two calendars are joined. */
export type Join = 'intersection' | 'union';

/** What a calendar was made of, as plain data: to store it, and to tell it from another in a test. */
export type Definition =
  | {
      readonly weekend: readonly number[];
      readonly holidays: DaySource;
      readonly workdays: DaySource;
    }
  | { readonly join: Join; readonly of: readonly Definition[] };

/** What makes a calendar: a usual week, and where to look for exceptions to it. */
export interface Rules {
  readonly definition: Definition;
  /** Whether each weekday, from Monday, is usually a business day. */
  readonly week: readonly boolean[];
  /** With `inYear`, every day that may be an exception. */
  readonly listed: readonly number[];
  readonly inYear?: (year: number) => readonly number[];
  isOpen(day: number): boolean;
}

/** The ISO numbers of the days of a week that are no business days. */
export function weekendOf(week: readonly boolean[]): number[] {
  return week.flatMap((isOpen, weekday) => (isOpen ? [] : weekday + 1));
}

/** The rules that a caller's options give. */
export function rulesOf({
  weekend = [6, 7],
  holidays,
  workdays = [],
}: BusinessCalendarOptions): Rules {
  const closed = Array.from(
    listOf(weekend),
    (name) => weekdayNamed(name) ?? refuse('INVALID_ARGUMENT', A_WEEKDAY, name),
  );
  const week = [0, 1, 2, 3, 4, 5, 6].map((weekday) => !closed.includes(weekday));
  const off = dayListOf(holidays);
  const on = dayListOf(listOf(workdays));
  return {
    definition: { weekend: weekendOf(week), holidays: off.source, workdays: on.source },
    week,
    listed: off.listed.concat(on.listed),
    inYear: off.inYear,
    isOpen: (day) => on.has(day) || (week[weekdayOf(day)] && !off.has(day)),
  };
}

/** The rules of the days that are business days in both calendars, or in either. */
export function joinRules(join: Join, a: Rules, b: Rules): Rules {
  const combine = (inA: boolean, inB: boolean): boolean =>
    join === 'union' ? inA || inB : inA && inB;
  const week = a.week.map((isOpen, weekday) => combine(isOpen, b.week[weekday]));
  const listed = [...new Set(a.listed.concat(b.listed))].sort((x, y) => x - y);
  const isOpen = (day: number): boolean => combine(a.isOpen(day), b.isOpen(day));
  if (a.inYear || b.inYear) {
    const inYear = (year: number): number[] => [a, b].flatMap((each) => each.inYear?.(year) ?? []);
    return { definition: { join, of: [a.definition, b.definition] }, week, listed, inYear, isOpen };
  }
  const holidays = listed.filter((day) => week[weekdayOf(day)] && !isOpen(day));
  const workdays = listed.filter((day) => !week[weekdayOf(day)] && isOpen(day));
  return { definition: { weekend: weekendOf(week), holidays, workdays }, week, listed, isOpen };
}
