// Outlook and Exchange write a time in UTC where an all-day series needs a date: the midnight of
// that date in the author's zone, which the file may not name. Others write the second before one.
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { dayOf } from '../text/values.js';
import type { CalendarZones } from '../zones/calendar-zones.js';

const HOUR = 3_600_000;

/** The day that begins at an instant on a likely clock, or else on one at most `east` ahead. */
function dayBeginningAt(instant: number, zones: CalendarZones, east: number): number | undefined {
  for (const clock of zones.likely()) {
    const wall = clock.wallOf(instant);
    if (wall % DAY_MS === 0) return dayOf(wall);
  }
  return instant % (HOUR / 4) === 0 ? dayOf(instant + east) : undefined;
}

/** The date that a time in UTC stands for in an all-day series. */
export function dayMeantBy(instant: number, zones: CalendarZones): number {
  // Noon in UTC is more often meant as noon than as midnight in New Zealand.
  const begun = dayBeginningAt(instant, zones, 11 * HOUR);
  if (begun !== undefined) return begun;
  const next = dayBeginningAt(instant + 1000, zones, 13 * HOUR);
  return next === undefined ? dayOf(instant) : next - 1;
}
