import type { Domain } from '@spanwise/range-core';
import { dateTimesOf } from '@spanwise/range-core/internal/domains';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { DateTime } from 'luxon';
import { clockOf, type ZoneClock, type ZoneLike } from './zones.js';

/** The `dateTimes` domain of a clock, in the locale of `sample` if that is a `DateTime`. */
export function domainOf(clock: ZoneClock, sample?: unknown): KeyedDomain {
  return dateTimesOf(DateTime, clock.zone, sample);
}

/**
 * Returns the domain of Luxon `DateTime`s in a zone. Ranges and sets in it take any type of
 * instant, and read text without an offset on that zone's clock. Sets of different zones can be
 * combined, and the result has the zone of the one whose method you call.
 *
 * @throws `UNKNOWN_ZONE` for a zone that does not exist, or a misleading abbreviation such as
 * `BST`.
 * @example
 * ```ts
 * const domain = dateTimes('Europe/Paris');
 * IntervalSet.from([['2025-03-03T09:00', '2025-03-03T17:00']], { domain }).min?.toISO();
 * // => '2025-03-03T09:00:00.000+01:00'
 * ```
 */
export function dateTimes(zone: ZoneLike): Domain<DateTime> {
  return domainOf(clockOf(zone));
}
