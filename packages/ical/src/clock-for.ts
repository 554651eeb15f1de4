import type { ZoneOptions } from '@spanwise/time-range';
import { clockOf, zoneIn, type ZoneClock } from '@spanwise/time-range/internal';
import { DateTime } from 'luxon';

/** The clock that options name, or else that of `sample` if it is a `DateTime`, or else UTC's. */
export function clockFor(options: ZoneOptions | undefined, sample: unknown): ZoneClock {
  const own = DateTime.isDateTime(sample) && sample.isValid ? sample.zone : 'utc';
  return clockOf(zoneIn(options) ?? own);
}
