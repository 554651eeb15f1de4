import type { Range } from '@spanwise/range-core';
import { choiceOf, optionsOf } from '@spanwise/range-core/internal/checks';
import { toRange } from '@spanwise/range-core/internal/ranges';
import { isDateTime } from '@spanwise/range-core/internal/time-values';
import type { DateTime } from 'luxon';
import { spanBetween } from './date-times.js';
import { millisOf, type Instant } from './instant.js';
import { monthNumberOf, monthsAfter } from './wall-time.js';
import { clockFor, type ZoneClock, type ZoneOptions } from './zones.js';

/** Options of `monthsBetween`. */
export interface MonthsOptions extends ZoneOptions {
  /** `'floor'`, the default, counts the months completed; `'ceil'`, those begun. */
  readonly round?: 'floor' | 'ceil';
}

/** Adds the months in one step, so that the 31st comes back after a shorter month. */
function addMonths(clock: ZoneClock, anchor: number, months: number): number {
  return months === 0 ? anchor : clock.instantOf(monthsAfter(clock.wallOf(anchor), months));
}

function wholeMonths(clock: ZoneClock, from: number, to: number): number {
  // One too many at first, in case the clock was set back over the turn of a month.
  let months = monthNumberOf(clock.wallOf(to)) - monthNumberOf(clock.wallOf(from)) + 1;
  while (addMonths(clock, from, months) > to) months--;
  return months;
}

function read(
  a: Instant,
  b: Instant,
  options: ZoneOptions | undefined,
): [ZoneClock, number, number] {
  const clock = clockFor(options, isDateTime(a) ? a : b);
  return [clock, millisOf(clock, a), millisOf(clock, b)];
}

/** The most months that can be added to `from` without passing `to`; or the fewest that reach it. */
export function monthsBetween(from: Instant, to: Instant, options?: MonthsOptions): number {
  const round = choiceOf('round', optionsOf(options).round, [undefined, 'floor', 'ceil']);
  const [clock, begin, end] = read(from, to, options);
  const months = wholeMonths(clock, begin, end);
  return round === 'ceil' && addMonths(clock, begin, months) < end ? months + 1 : months;
}

/** The half-open billing month that has `date`, where months run from `anchor`. */
export function monthContaining(
  anchor: Instant,
  date: Instant,
  options?: ZoneOptions,
): Range<DateTime> {
  const [clock, begin, instant] = read(anchor, date, options);
  const months = wholeMonths(clock, begin, instant);
  return toRange(
    spanBetween(clock, addMonths(clock, begin, months), addMonths(clock, begin, months + 1)),
  );
}
