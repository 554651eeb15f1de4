import type { Domain } from '@spanwise/range-core';
import { refuse } from '@spanwise/range-core/internal/checks';
import { numericDomain } from '@spanwise/range-core/internal/domains';
import { measuredStride } from '@spanwise/range-core/internal/iteration';
import {
  BELOW,
  between,
  cut,
  type Bounds,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { DateTime } from 'luxon';
import { MAX_INSTANT } from './clock.js';
import { AN_INSTANT, tryMillisOf } from './instant.js';
import { fullIsoText } from './iso-text.js';
import { clockOf, type ZoneClock, type ZoneLike } from './zones.js';

const domains = new WeakMap<ZoneClock, KeyedDomain>();

/** The `dateTimes` domain of a clock. */
export function domainOf(clock: ZoneClock): KeyedDomain {
  let domain = domains.get(clock);
  if (domain) return domain;
  const toKey = (value: unknown): number | undefined => tryMillisOf(clock, value);
  const fromKey = (key: number): DateTime => DateTime.fromMillis(key, { zone: clock.zone });
  domain = numericDomain(-MAX_INSTANT, MAX_INSTANT, {
    name: 'dateTimes',
    expected: AN_INSTANT,
    epochUnit: 'millisecond',
    toKey,
    fromKey,
    write: (key: number) => fullIsoText(key, clock.wallOf(key) - key),
    read: toKey,
    stride: measuredStride,
  });
  domains.set(clock, domain);
  return domain;
}

/**
 * Luxon `DateTime` values, given back in `zone`. Dense, and measured in milliseconds. Ranges and
 * sets of different zones can be combined; the result has the zone of the one whose method it is.
 */
export function dateTimes(zone: ZoneLike): Domain<DateTime> {
  return domainOf(clockOf(zone));
}

/** The half-open range between two instants that were computed, and so may be out of range. */
export function spanBetween(clock: ZoneClock, begin: number, end: number): Bounds {
  if (!(begin >= -MAX_INSTANT && end <= MAX_INSTANT))
    refuse('OUT_OF_RANGE', 'instants that a Date can hold', [begin, end]);
  return between(domainOf(clock), cut(begin, BELOW), cut(end, BELOW));
}
