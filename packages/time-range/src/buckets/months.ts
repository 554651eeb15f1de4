import type { Range } from '@spanwise/range-core';
import {
  addMonths,
  DAY_MS,
  floorMillis,
  modulo,
  nanosPastMillis,
  toNanos,
} from '@spanwise/range-core/internal/calendar';
import { choiceOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { toRange } from '@spanwise/range-core/internal/ranges';
import type { PlainDateLike } from '@spanwise/range-core/internal/time-values';
import type { DateTime } from 'luxon';
import { zonedDomainOn, spanBetween } from '../instants/zoned-domain.js';
import {
  isPlainDate,
  isTemporalInstant,
  nanosOfInstant,
  startIfDay,
  writtenWallOf,
  type Instant,
} from '../instants/instant.js';
import type { TemporalValue, ZonedFor } from '../ranges/accepted.js';
import { clockFor, ZONE_OPTIONS, type ZoneClock, type ZoneOptions } from '../zones/zones.js';
import { monthNumberOf } from './grid.js';
import { expectSameDay, wallsAcrossChange } from './month-anchor.js';

/** Options of `monthsBetween`. */
export interface MonthsOptions extends ZoneOptions {
  /** `'floor'`, the default, counts the months completed; `'ceil'`, those begun. */
  readonly round?: 'floor' | 'ceil';
}

/** Where months are counted from: epoch nanoseconds, and the wall time that was meant. */
interface Origin {
  readonly clock: ZoneClock;
  readonly nanos: bigint;
  readonly wall: number;
}

/** Adds the months in one step, so that the 31st comes back after a shorter month. */
function monthsAfter({ clock, nanos, wall }: Origin, months: number): bigint {
  if (months === 0) return nanos;
  const day = addMonths(Math.floor(wall / DAY_MS), months);
  return toNanos(clock.instantOf(day * DAY_MS + modulo(wall, DAY_MS)), nanosPastMillis(nanos));
}

function wholeMonths(origin: Origin, to: bigint): number {
  // One too many at first, in case the clock was set back over the turn of a month.
  let months = monthNumberOf(origin.clock.wallOf(floorMillis(to))) - monthNumberOf(origin.wall) + 1;
  while (monthsAfter(origin, months) > to) months--;
  return months;
}

function read(from: unknown, to: unknown, options: ZoneOptions | undefined): [Origin, bigint] {
  const clock = clockFor(options, from, to);
  const nanos = nanosOfInstant(clock, startIfDay(clock, from));
  const wall = writtenWallOf(from) ?? clock.wallOf(floorMillis(nanos));
  return [{ clock, nanos, wall }, nanosOfInstant(clock, startIfDay(clock, to))];
}

/**
 * Returns the number of whole months from one instant or day to another: the most that can be added
 * to `from` without passing `to`. So it is rounded down where it is negative too.
 *
 * @throws `INVALID_VALUE` for an invalid instant, `UNKNOWN_ZONE` for a bad zone, and `AMBIGUOUS` for
 * text with two different offsets and no zone, where the count depends on the clock.
 * @example
 * ```ts
 * monthsBetween('2020-01-31', '2020-02-29'); // => 1
 * monthsBetween('2020-01-15', '2020-02-20', { round: 'ceil' }); // => 2
 * ```
 */
export function monthsBetween(
  from: Instant | PlainDateLike,
  to: Instant | PlainDateLike,
  options?: MonthsOptions,
): number {
  const { round } = optionsOf(options, ['round', ...ZONE_OPTIONS]);
  choiceOf('round', round, [undefined, 'floor', 'ceil']);
  function count([origin, end]: [Origin, bigint]): number {
    const months = wholeMonths(origin, end);
    return round === 'ceil' && monthsAfter(origin, months) < end ? months + 1 : months;
  }
  const months = count(read(from, to, options));
  const walls = wallsAcrossChange(from, to, options);
  if (!walls || count(read(...walls, undefined)) === months) return months;
  const words = (set: () => string): string =>
    `${set()} to count months in, since the offsets differ`;
  return refuse('AMBIGUOUS', { option: 'zone', words }, [from, to]);
}

/**
 * Returns the billing month that contains `date`, as a range of the Temporal type of `anchor`. A
 * `PlainDate` gives `ZonedDateTime`s. The range leaves out its end.
 *
 * @param anchor When the first month began.
 * @throws `INVALID_VALUE` for an invalid instant, `UNKNOWN_ZONE` for a bad zone, and `OUT_OF_RANGE` for a
 * month that no `Date` can hold.
 * @throws `AMBIGUOUS` without `zone`, if `anchor` is text whose offset puts it on another day.
 * @example
 * ```ts
 * import { Temporal } from 'temporal-polyfill';
 *
 * const time = Temporal.ZonedDateTime.from('2025-03-05T10:30[Europe/Paris]');
 * monthContaining(time, '2025-06-01').start.toPlainDate().toString(); // => '2025-05-05'
 * ```
 */
export function monthContaining<T extends TemporalValue>(
  anchor: T,
  date: Instant | PlainDateLike,
  options?: ZoneOptions,
): Range<ZonedFor<T>>;
/**
 * Returns the billing month that contains `date`, as a range of its Temporal type. A `PlainDate`
 * gives `ZonedDateTime`s. The range leaves out its end.
 *
 * @param anchor When the first month began.
 * @throws `INVALID_VALUE` for an invalid instant, `UNKNOWN_ZONE` for a bad zone, and `OUT_OF_RANGE` for a
 * month that no `Date` can hold.
 * @throws `AMBIGUOUS` without `zone`, if `anchor` is text whose offset puts it on another day.
 * @example
 * ```ts
 * import { Temporal } from 'temporal-polyfill';
 *
 * const time = Temporal.ZonedDateTime.from('2025-03-05T10:30[Europe/Paris]');
 * monthContaining('2025-01-20', time).start.toPlainDate().toString(); // => '2025-02-20'
 * ```
 */
export function monthContaining<T extends TemporalValue>(
  anchor: Instant,
  date: T,
  options?: ZoneOptions,
): Range<ZonedFor<T>>;
/**
 * Returns the billing month that contains `date`, as a range of Luxon `DateTime`s that leaves out
 * its end. An anchor on the 31st comes back after a shorter month.
 *
 * @param anchor When the first month began.
 * @throws `INVALID_VALUE` for an invalid instant, `UNKNOWN_ZONE` for a bad zone, and `OUT_OF_RANGE` for a
 * month that no `Date` can hold.
 * @throws `AMBIGUOUS` without `zone`, if `anchor` is text whose offset puts it on another day.
 * @example
 * ```ts
 * const { start, end } = monthContaining('2020-01-31', '2020-06-30');
 * [start.toISODate(), end.toISODate()]; // => [ '2020-06-30', '2020-07-31' ]
 * ```
 */
export function monthContaining(
  anchor: Instant,
  date: Instant,
  options?: ZoneOptions,
): Range<DateTime>;
export function monthContaining(
  anchor: unknown,
  date: unknown,
  options?: ZoneOptions,
): Range<unknown> {
  const [origin, instant] = read(anchor, date, optionsOf(options, ZONE_OPTIONS));
  expectSameDay(origin.clock, anchor, options, date);
  const months = wholeMonths(origin, instant);
  const begin = floorMillis(monthsAfter(origin, months));
  const end = floorMillis(monthsAfter(origin, months + 1));
  const temporal = [anchor, date].find((value) => isTemporalInstant(value) || isPlainDate(value));
  const zoned = zonedDomainOn(origin.clock, temporal ?? anchor);
  return toRange(spanBetween(zoned, begin, end, nanosPastMillis(origin.nanos)));
}
