// Outlook and Exchange write a time in UTC where an all-day series needs a date: the midnight of
// that date in the author's zone, which the file may not name. Others write the second before one,
// and yet others any time of that day.
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { ZoneClock } from '@spanwise/time-range/internal';
import { dayOf } from '../text/values.js';
import type { CalendarZones } from '../zones/calendar-zones.js';
import type { Time } from './times.js';

const HOUR = 3_600_000;

/** The day that begins at an instant, or ends a second after it, on one of some clocks. */
function dayBoundedBy(instant: number, clocks: readonly ZoneClock[]): number | undefined {
  const walls = clocks.map((clock) => clock.wallOf(instant));
  const wall =
    walls.find((each) => each % DAY_MS === 0) ?? walls.find((each) => (each + 1000) % DAY_MS === 0);
  return wall === undefined ? undefined : dayOf(wall);
}

/** The day that an instant would begin or end somewhere. */
function dayInAnyZone(instant: number): number {
  // Noon in UTC is more often meant as noon than as midnight in New Zealand.
  if (instant % (HOUR / 4) === 0) return dayOf(instant + 11 * HOUR);
  const next = instant + 1000;
  return next % (HOUR / 4) === 0 ? dayOf(next + 13 * HOUR) - 1 : dayOf(instant);
}

/** The date that a time in UTC stands for in an all-day series with this start. */
export function dayMeantBy(instant: number, start: Time, zones: CalendarZones): number {
  const author = start.hasOwnZone
    ? { named: start.clock, likely: [start.clock] }
    : zones.ofAuthor();
  // A date that was padded with 000000Z or 235959Z is that date, wherever the author lives.
  const bounded = dayBoundedBy(instant, [...author.likely, zones.utc]);
  return bounded ?? (author.named ? dayOf(author.named.wallOf(instant)) : dayInAnyZone(instant));
}
