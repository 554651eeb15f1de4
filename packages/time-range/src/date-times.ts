import type { Domain, Range, RangeLike } from '@spanwise/range-core';
import { expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { numericDomain } from '@spanwise/range-core/internal/domains';
import { measuredStride } from '@spanwise/range-core/internal/iteration';
import {
  BELOW,
  between,
  cut,
  endValueOf,
  isInfinite,
  type Bounds,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { boundsOf, readRange, toRange, type Infinite } from '@spanwise/range-core/internal/ranges';
import { DateTime, Interval } from 'luxon';
import { MAX_INSTANT } from './clock.js';
import { AN_INSTANT, tryMillisOf, type Instant } from './instant.js';
import { fullIsoText } from './iso-text.js';
import { clockFor, clockOf, type ZoneClock, type ZoneLike, type ZoneOptions } from './zones.js';

/** A range of instants: a range object, a half-open pair, or a Luxon `Interval`. */
export type InstantRange =
  | RangeLike<DateTime>
  | RangeLike<Date>
  | RangeLike<number>
  | RangeLike<string>
  | readonly [begin: Instant | Infinite, end: Instant | Infinite]
  | Interval;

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

function asPair(range: unknown): unknown {
  if (!Interval.isInterval(range)) return range;
  return range.isValid
    ? [range.start, range.end]
    : refuse('INVALID_VALUE', 'a valid Interval', range);
}

/** A range of instants, read on a clock. */
export function readInstantRange(clock: ZoneClock, range: unknown): Bounds {
  return readRange(domainOf(clock), asPair(range));
}

function beginOf(range: unknown): unknown {
  const bounds = boundsOf(range);
  if (bounds) return endValueOf(bounds.domain, bounds.begin);
  const pair = asPair(range);
  return Array.isArray(pair) ? pair[0] : undefined;
}

/** The clock of `zone`, or else of the range's begin. */
export function clockForRange(zone: ZoneLike | undefined, range: unknown): ZoneClock {
  return zone === undefined ? clockFor(zone, beginOf(range)) : clockOf(zone);
}

/** The half-open range of a Luxon `Interval`, by default in the zone of its start. */
export function fromInterval(interval: Interval, options?: ZoneOptions): Range<DateTime> {
  expectArgument(Interval.isInterval(interval), 'a Luxon Interval', interval);
  return toRange(readInstantRange(clockForRange(optionsOf(options).zone, interval), interval));
}

/** The Luxon `Interval` between the ends of a range. It is half-open, whatever the range was. */
export function toInterval(range: InstantRange, options?: ZoneOptions): Interval {
  const { domain, begin, end } = readInstantRange(
    clockForRange(optionsOf(options).zone, range),
    range,
  );
  if (isInfinite(begin.key) || isInfinite(end.key))
    refuse('UNSUPPORTED', 'a range with finite ends', range);
  return Interval.fromDateTimes(
    domain.fromKey(begin.key) as DateTime,
    domain.fromKey(end.key) as DateTime,
  );
}
