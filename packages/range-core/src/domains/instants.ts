import { fullIsoText } from '../calendar/write-time.js';
import type { Domain } from '../model/domain.js';
import { millisDomain } from './instant-domains.js';

/**
 * ISO 8601 text with an offset. It is any `string`; the mark only lets ranges and sets of it take
 * the other types of instant too.
 */
export type IsoTime = string & { readonly isoTime?: never };

/** `Date` values. Dense, measured and stepped in milliseconds. The default for `Date`. */
export const instants: Domain<Date> = millisDomain({
  name: 'instants',
  fromKey: (key: number) => new Date(key),
});

/**
 * ISO 8601 text with an offset, given back as `Date.prototype.toISOString` writes it. Dense, and
 * measured in milliseconds.
 *
 * @example
 * range('2024-03-12T10:00-04:00', '2024-03-12T15:00Z', { domain: isoTimes }).begin;
 * // '2024-03-12T14:00:00.000Z'
 */
export const isoTimes: Domain<IsoTime> = millisDomain({
  name: 'isoTimes',
  fromKey: (key: number) => fullIsoText(key, 0),
});
