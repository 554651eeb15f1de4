import { IntervalSet, type MutableIntervalSet } from '@spanwise/interval-set';
import { buildCuts, cutsOf, rangesOf, type CutList } from '@spanwise/interval-set/internal';
import { days, strings, type RangeLike } from '@spanwise/range-core';
import { DAY_MS, readDay } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import {
  BELOW,
  between,
  compareCuts,
  cut,
  endValueOf,
  isInfinite,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { boundsOf, inDomain, readRange, type Infinite } from '@spanwise/range-core/internal/ranges';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { Interval, type DateTime } from 'luxon';
import { MAX_INSTANT } from './clock.js';
import { domainOf } from './date-times.js';
import type { Instant } from './instant.js';
import type { ZoneClock } from './zones.js';

/** A range of instants or of whole days: a range object, a half-open pair, or a Luxon `Interval`. */
export type InstantRange =
  | RangeLike<DateTime>
  | RangeLike<Date>
  | RangeLike<number>
  | RangeLike<string>
  | readonly [begin: Instant | Infinite, end: Instant | Infinite]
  | Interval;

type SetOf<T> = T extends unknown
  ? IntervalSet<T> | MutableIntervalSet<T> | { toIntervalSet(): IntervalSet<T> }
  : never;

/** One range, a set of instants or of whole days, or what gives one, as a `SparseRange` does. */
export type InstantSet = InstantRange | SetOf<Instant>;

function asPair(range: unknown): unknown {
  if (!Interval.isInterval(range)) return range;
  return range.isValid
    ? [range.start, range.end]
    : refuse('INVALID_VALUE', 'a valid Interval', range);
}

function cutsIn(value: unknown): CutList | undefined {
  const maker = value as { toIntervalSet?(): unknown } | undefined;
  if (typeof maker?.toIntervalSet !== 'function') return cutsOf(value);
  return cutsOf(value) ?? cutsOf(maker.toIntervalSet());
}

/** The range in a domain of days, if it is one of days. So is text that names two days. */
function asDays(bounds: Bounds): Bounds | undefined {
  const { domain, begin, end } = bounds;
  if (domain.epochUnit === 'day') return bounds;
  if (domain.id !== (strings as KeyedDomain).id) return undefined;
  const isDay = ({ key }: Cut): boolean => isInfinite(key) || readDay(key as string) !== undefined;
  return isDay(begin) && isDay(end) ? inDomain(bounds, days as KeyedDomain) : undefined;
}

function wholeDays(clock: ZoneClock, { domain, lower, upper }: Bounds): Bounds {
  const startOf = (place: Cut): Cut => {
    if (isInfinite(place.key)) return place;
    const wall = (place.key as number) * DAY_MS;
    if (Math.abs(wall) >= MAX_INSTANT)
      refuse('OUT_OF_RANGE', 'a day that a Date can hold', domain.write(place.key));
    return cut(clock.firstReaching(wall), BELOW);
  };
  const isReversed = compareCuts(domain, lower, upper) > 0 && !isInfinite(lower.key);
  return between(domainOf(clock), startOf(lower), startOf(isReversed ? lower : upper));
}

function onClock(clock: ZoneClock, bounds: Bounds): Bounds {
  const ofDays = asDays(bounds);
  return ofDays ? wholeDays(clock, ofDays) : inDomain(bounds, domainOf(clock));
}

/** A range of instants, read on a clock. A range of days covers them whole. */
export function readInstantRange(clock: ZoneClock, range: unknown): Bounds {
  const bounds = boundsOf(range);
  return bounds ? onClock(clock, bounds) : readRange(domainOf(clock), asPair(range));
}

/** The one range, or the ranges of a set in ascending order, read on a clock. */
export function readInstantSet(clock: ZoneClock, value: unknown): Bounds[] {
  const cuts = cutsIn(value);
  if (!cuts) return [readInstantRange(clock, value)];
  const ranges = Array.from(rangesOf(cuts), (bounds) => onClock(clock, bounds));
  if (cuts.domain.epochUnit === 'millisecond') return ranges;
  // Text is not in the order of time, and the days on both sides of a skipped one touch.
  return [
    ...rangesOf(
      buildCuts(
        domainOf(clock),
        ranges.map((each) => toRangeExtd(each)),
      ),
    ),
  ];
}

/** The value at the first finite end of a range or a set, which may say what zone it is in. */
export function sampleOf(value: unknown): unknown {
  const cuts = cutsOf(value);
  const [bounds] = cuts ? rangesOf(cuts) : [boundsOf(value)];
  const ends = bounds
    ? [endValueOf(bounds.domain, bounds.begin), endValueOf(bounds.domain, bounds.end)]
    : asPair(value);
  return Array.isArray(ends) ? ends.find((end) => !isInfinite(end)) : undefined;
}

/** The set of some ranges on a clock. */
export function setOf(clock: ZoneClock, ranges: readonly Bounds[]): IntervalSet<DateTime> {
  const objects = ranges.map((bounds) => toRangeExtd(bounds));
  return IntervalSet.from(objects, { domain: domainOf(clock) }) as IntervalSet<DateTime>;
}
