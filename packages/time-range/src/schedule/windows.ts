import { formatDay, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { isCalendar, type CalendarLike } from '../days/calendar-like.js';
import { dayListOf, type DaySource, type Holidays } from '../days/day-list.js';
import { readWeeklyHours, type WeeklyHours } from './hours.js';
import { readOverrides, type Overrides } from './overrides.js';
import type { Windows } from './timetable.js';

/** The hours of a usual week, and the exceptions to them. */
export interface OpeningHours {
  /** The windows, by the day on which they start, such as `{ 'mon-fri': '09:00-17:00' }`. */
  readonly hours: WeeklyHours;
  /**
   * The days on which no window starts: a list, a function that returns those of a year, or a
   * `BusinessCalendar`, which closes every day that is not one of its business days.
   */
  readonly holidays?: Holidays | CalendarLike;
  /** Other hours for some days, such as `{ '2025-12-24': ['09:00-12:00'], '12-25': [] }`. */
  readonly overrides?: Overrides;
}

/** The windows of opening hours, and the holidays that were read for them. */
export function readWindows({ hours, holidays, overrides = {} }: Partial<OpeningHours>): Windows & {
  readonly holidays: DaySource;
} {
  const week = readWeeklyHours(hours);
  const special = readOverrides(overrides);
  const listed = dayListOf(isCalendar(holidays) ? [] : holidays);
  const isClosed = isCalendar(holidays)
    ? (day: number): boolean => !holidays.isBusinessDay(formatDay(day))
    : (day: number): boolean => listed.has(day);
  return {
    on: (day) => special.on(day) ?? (isClosed(day) ? [] : week[weekdayOf(day)]),
    all: week.flat().concat(special.all),
    holidays: listed.source,
  };
}
