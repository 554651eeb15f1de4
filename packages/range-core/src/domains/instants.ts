import { addOnClock, clockOfZone } from '../calendar/clock.js';
import { systemZone } from '../calendar/system-zone.js';
import { fullIsoText } from '../calendar/write-time.js';
import type { Domain } from '../model/domain.js';
import { millisDomain } from './instant-domains.js';

/**
 * ISO 8601 text with an offset. It is any `string`; the mark only lets ranges and sets of it take
 * the other types of instant too.
 */
export type IsoTime = string & { readonly isoTime?: never };

/**
 * The domain of `Date`s, which is their default. It also takes any other type of instant, and
 * returns `Date`s. Lengths and steps are in milliseconds. Days and months count on the system's
 * calendar, as they do in date-fns.
 *
 * @example
 * ```ts
 * range('2025-03-03T09:00Z', '2025-03-03T10:00Z', { domain: instants }).end;
 * // => 2025-03-03T10:00:00.000Z
 * ```
 */
export const instants: Domain<Date> = millisDomain({
  name: 'instants',
  fromKey: (key: number) => new Date(key),
  addCalendar: (key: number, months, days) =>
    addOnClock(clockOfZone(systemZone), key, months, days),
});

/**
 * The domain of ISO 8601 text with an offset, which it orders by time. It returns text in UTC, as
 * `Date.prototype.toISOString` writes it.
 *
 * @example
 * ```ts
 * range('2024-03-12T10:00-04:00', '2024-03-12T15:00Z', { domain: isoTimes }).start;
 * // => '2024-03-12T14:00:00.000Z'
 * ```
 */
export const isoTimes: Domain<IsoTime> = millisDomain({
  name: 'isoTimes',
  fromKey: (key: number) => fullIsoText(key, 0),
});
