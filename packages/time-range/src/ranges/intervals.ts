import type { Range } from '@spanwise/range-core';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { isInfinite } from '@spanwise/range-core/internal/model';
import { toRange } from '@spanwise/range-core/internal/ranges';
import { Interval, type DateTime } from 'luxon';
import { frameFor } from '../instants/frame.js';
import { clockFor, type ZoneOptions } from '../zones/zones.js';
import type { InstantSet } from './accepted.js';
import { rangeIn, readInstantSet, sampleOf } from './read-ranges.js';

/** The half-open range of a Luxon `Interval`, by default in the zone of its start. */
export function fromInterval(interval: Interval, options?: ZoneOptions): Range<DateTime> {
  expectArgument(Interval.isInterval(interval), 'a Luxon Interval', interval);
  return toRange(rangeIn(frameFor(options, sampleOf(interval)), interval));
}

/**
 * The Luxon `Interval` between the ends of a range, or of a set of one range. It is half-open,
 * whatever the range was; a range of days ends where its last day does.
 */
export function toInterval(range: InstantSet, options?: ZoneOptions): Interval {
  const ranges = readInstantSet(clockFor(options, sampleOf(range)), range);
  if (ranges.length !== 1) refuse('UNSUPPORTED', 'one range, such as the span() of a set', range);
  const { domain, begin, end } = ranges[0];
  if (isInfinite(begin.key) || isInfinite(end.key))
    refuse('UNSUPPORTED', 'a range with finite ends', range);
  // The days after one day and before the same begin later than they end.
  const last = Math.max(begin.key as number, end.key as number);
  return Interval.fromDateTimes(
    domain.fromKey(begin.key) as DateTime,
    domain.fromKey(last) as DateTime,
  );
}
