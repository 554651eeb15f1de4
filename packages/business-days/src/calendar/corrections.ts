import { listOf } from '@spanwise/range-core/internal/checks';
import type { Day, Holidays } from '@spanwise/time-range';
import { BusinessCalendar } from './business-calendar.js';
import type { BusinessCalendarOptions } from './calendar-rules.js';

/** Your own changes to the calendar of a country or a market. */
export interface CalendarCorrections {
  /** More days off, as a list or as a function that returns those of a year. */
  readonly holidays?: Holidays;
  /** Days that are business days, even on a weekend or a holiday. */
  readonly workdays?: Iterable<Day>;
}

/** A calendar of built-in days off, with a caller's corrections on top. */
export function correctedCalendar(
  builtIn: Omit<BusinessCalendarOptions, 'workdays'>,
  { holidays, workdays: given = [] }: CalendarCorrections,
): BusinessCalendar {
  // Both calendars need the workdays, and an iterator can be read only once.
  const workdays = listOf(given);
  const calendar = new BusinessCalendar({ ...builtIn, workdays });
  return holidays === undefined
    ? calendar
    : calendar.intersection(new BusinessCalendar({ weekend: [], holidays, workdays }));
}
