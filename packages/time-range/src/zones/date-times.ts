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
 * Luxon `DateTime` values, given back in `zone`. Dense, and measured in milliseconds. Ranges and
 * sets of different zones can be combined; the result has the zone of the one whose method it is.
 *
 * @example
 * IntervalSet.from([['2024-03-12T09:00', '2024-03-12T17:00']], { domain: dateTimes('Europe/Paris') });
 * @throws `UNKNOWN_ZONE` for a zone that does not exist, or a misleading abbreviation such as `BST`.
 */
export function dateTimes(zone: ZoneLike): Domain<DateTime> {
  return domainOf(clockOf(zone));
}
