import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { Start } from '../rules/zoned-rule.js';
import { dayOf } from '../text/values.js';
import { dayMeantBy } from './all-day.js';
import type { CalendarEvent } from './read-event.js';
import { instantOf, type Time } from './times.js';

/** The instance of a series that a time names; for a date, all instances on that day. */
export interface Named extends Start {
  readonly isDay: boolean;
}

/** What a time names in a series. */
export function namedBy(time: Time, { start, zones }: CalendarEvent): Named {
  const { clock } = start;
  if (start.form === 'date' || time.form === 'date') {
    const day = time.form === 'utc' ? dayMeantBy(time.wall, start, zones) : dayOf(time.wall);
    return { wall: day * DAY_MS, instant: clock.instantOf(day * DAY_MS), isDay: true };
  }
  if (time.form === 'local' || time.clock === clock)
    return { wall: time.wall, instant: clock.instantOf(time.wall), isDay: false };
  const instant = instantOf(time);
  return { wall: clock.wallOf(instant), instant, isDay: false };
}

/** The start that a time names. A date in a series of times has the series' time of day. */
export function startNamedBy(time: Time, master: CalendarEvent): Start {
  const named = namedBy(time, master);
  if (!named.isDay) return named;
  const { wall, clock } = master.start;
  const sameTime = named.wall + wall - dayOf(wall) * DAY_MS;
  return { wall: sameTime, instant: clock.instantOf(sameTime) };
}
