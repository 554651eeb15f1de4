import type { AsJSON } from '@spanwise/range-core';
import { readDay, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectJSON, openJSON } from '@spanwise/range-core/internal/formats';
import { daysFromJSON } from './day-list.js';

/** What opening hours use of a `BusinessCalendar`. */
export interface CalendarLike {
  /** Whether a day, given as `YYYY-MM-DD`, is a business day. */
  isBusinessDay(day: string): boolean;
}

/** What `toJSON` returns for a `BusinessCalendar`. */
export interface BusinessCalendarJSON {
  readonly type: 'BusinessCalendar';
  readonly version: 1;
  /** ISO numbers: Monday is 1. */
  readonly weekend: readonly number[];
  readonly holidays: readonly string[];
  readonly workdays: readonly string[];
}

/** Whether holidays were given as a calendar, and not as days. */
export function isCalendar(holidays: unknown): holidays is CalendarLike {
  return typeof (holidays as Partial<CalendarLike> | undefined)?.isBusinessDay === 'function';
}

/** A copy of a stored `BusinessCalendar`, checked. */
export function openCalendarJSON(json: unknown): AsJSON<BusinessCalendarJSON> {
  const { weekend, holidays, workdays } = openJSON(json, 'BusinessCalendar');
  const isWeekday = (day: unknown): day is number => [1, 2, 3, 4, 5, 6, 7].includes(day as number);
  expectJSON(
    Array.isArray(weekend) && weekend.every(isWeekday),
    'an array of weekdays from 1 to 7',
    weekend,
  );
  return {
    type: 'BusinessCalendar',
    version: 1,
    weekend: [...weekend],
    holidays: daysFromJSON(holidays),
    workdays: daysFromJSON(workdays),
  };
}

/** Stands in for a stored `BusinessCalendar`, whose class lives in a package above this one. */
export function calendarFromJSON(json: unknown): CalendarLike & { toJSON(): BusinessCalendarJSON } {
  const stored = openCalendarJSON(json);
  const holidays = new Set(stored.holidays);
  const workdays = new Set(stored.workdays);
  const isWeekend = (day: string): boolean =>
    stored.weekend.includes(weekdayOf(readDay(day) as number) + 1);
  return {
    isBusinessDay: (day) => workdays.has(day) || !(isWeekend(day) || holidays.has(day)),
    toJSON: () => stored,
  };
}
