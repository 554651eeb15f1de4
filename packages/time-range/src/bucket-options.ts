import { DAY_MS, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import type { Duration } from 'luxon';
import { readAmount, type Amount, type CalendarAmount } from './amount.js';
import type { Clock } from './clock.js';
import { daysGrid, fixedGrid, monthsGrid, type Grid } from './grid.js';
import { wallOfInstant, type Instant } from './instant.js';
import { weekdayNamed } from './weekdays.js';
import type { ZoneOptions } from './zones.js';

/**
 * A calendar unit; some days, weeks or months; or a length of up to 24 hours, which starts again at
 * each local midnight.
 */
export type BucketSize =
  'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year' | CalendarAmount | Duration;

/** Options of the bucket functions. */
export interface BucketOptions extends ZoneOptions {
  /** The size of a bucket. */
  readonly every: BucketSize;
  /** The day on which a week begins: a name such as `'sun'`, or an ISO number. Monday by default. */
  readonly weekStart?: string | number;
  /** Where one bucket begins. The others, earlier ones too, are counted from it on the local clock. */
  readonly anchor?: Instant;
}

/** The options that say where buckets begin. */
type Alignment = Pick<BucketOptions, 'weekStart' | 'anchor'>;

const NAMED = new Map<unknown, Amount>([
  ['hour', { months: 0, days: 0, millis: 3_600_000 }],
  ['day', { months: 0, days: 1, millis: 0 }],
  ['week', { months: 0, days: 7, millis: 0 }],
  ['month', { months: 1, days: 0, millis: 0 }],
  ['quarter', { months: 3, days: 0, millis: 0 }],
  ['year', { months: 12, days: 0, millis: 0 }],
]);

const A_SIZE =
  'every to be hour, day, week, month, quarter or year, a number of days, weeks or months, or a length up to 24 hours such as { minutes: 3 }';

/** The day number of the first Monday in 1970. */
const A_MONDAY = 4;

function sizeOf(every: unknown): Amount {
  const named = NAMED.get(every);
  if (named) return named;
  expectArgument(typeof every === 'object', A_SIZE, every);
  const size = readAmount(every);
  const parts = [size.months, size.days, size.millis].filter((part) => part !== 0);
  expectArgument(parts.length === 1 && parts[0] > 0 && size.millis <= DAY_MS, A_SIZE, every);
  return size;
}

function weekStartOf(given: unknown): number | undefined {
  if (given === undefined) return undefined;
  const expected = 'weekStart to be a weekday from 1 to 7, or its name';
  return weekdayNamed(given) ?? refuse('INVALID_ARGUMENT', expected, given);
}

/** A wall time at which a bucket begins, or `undefined` if only an anchor could say. */
function originOf(
  clock: Clock,
  { months, days }: Amount,
  alignment: Alignment,
): number | undefined {
  const { anchor, weekStart } = alignment;
  const weekday = weekStartOf(weekStart);
  if (anchor === undefined) {
    if (days === 7) return (A_MONDAY + (weekday ?? 0)) * DAY_MS;
    const isEvident = months ? 12 % months === 0 : days <= 1;
    return isEvident ? 0 : undefined;
  }
  const origin = wallOfInstant(clock, anchor);
  const isWeeks = days > 0 && days % 7 === 0;
  if (isWeeks && weekday !== undefined && weekday !== weekdayOf(Math.floor(origin / DAY_MS)))
    refuse('AMBIGUOUS', `an anchor on the day that weekStart names, ${weekStart}`, anchor);
  return origin;
}

/** The grid that bucket options describe, on a clock. */
export function gridOf(clock: Clock, options: BucketOptions): Grid {
  const { every } = optionsOf(options);
  const size = sizeOf(every);
  const origin =
    originOf(clock, size, options) ??
    refuse('INVALID_ARGUMENT', 'an anchor, where one bucket begins, to go with every', every);
  if (size.months) return monthsGrid(clock, size.months, origin);
  if (size.days) return daysGrid(clock, size.days, origin);
  return size.millis === DAY_MS
    ? daysGrid(clock, 1, origin)
    : fixedGrid(clock, size.millis, origin);
}
