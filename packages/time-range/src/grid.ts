import {
  civilOf,
  DAY_MS,
  dayNumber,
  modulo,
  weekdayOf,
} from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord } from '@spanwise/range-core/internal/checks';
import { lengthOfAmount, type TimeAmount } from './amount.js';
import type { Clock } from './clock.js';

/** A calendar unit, or a fixed length of up to 24 hours that starts again at each local midnight. */
export type BucketSize = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year' | TimeAmount;

/** Divides all time into buckets. */
export interface Grid {
  /** The usual length of a bucket, in milliseconds. */
  readonly length: number;
  /** The begin and the end of the bucket that has an instant. */
  around(instant: number): [begin: number, end: number];
}

/** The wall times between which a wall time lies. */
type WallCell = (wall: number) => [begin: number, end: number];

const MONTHS = new Map([
  ['month', 1],
  ['quarter', 3],
  ['year', 12],
]);

function daysCell(count: 1 | 7): WallCell {
  return (wall) => {
    const day = Math.floor(wall / DAY_MS);
    const first = count === 7 ? day - weekdayOf(day) : day;
    return [first * DAY_MS, (first + count) * DAY_MS];
  };
}

function monthsCell(count: number): WallCell {
  return (wall) => {
    const [year, month] = civilOf(Math.floor(wall / DAY_MS));
    const first = month - ((month - 1) % count);
    const next = first + count > 12 ? dayNumber(year + 1, 1, 1) : dayNumber(year, first + count, 1);
    return [dayNumber(year, first, 1) * DAY_MS, next * DAY_MS];
  };
}

/** A day or more begins once, when the clock first reaches it. */
function calendarGrid(clock: Clock, length: number, cellOf: WallCell): Grid {
  return {
    length,
    around(instant) {
      const [wallBegin, wallEnd] = cellOf(clock.wallOf(instant));
      const end = clock.firstReaching(wallEnd);
      // A clock set back just after midnight shows the old day again, inside the new one.
      return instant < end
        ? [clock.firstReaching(wallBegin), end]
        : [end, clock.firstReaching(cellOf(wallEnd)[1])];
    },
  };
}

/** Less than a day begins each time the clock shows its start, or jumps over it. */
function fixedGrid(clock: Clock, length: number): Grid {
  const cellOf: WallCell = (wall) => {
    const midnight = wall - modulo(wall, DAY_MS);
    const begin = wall - ((wall - midnight) % length);
    return [begin, Math.min(begin + length, midnight + DAY_MS)];
  };
  const beginsAtChange = (change: number): boolean =>
    cellOf(clock.wallOf(change))[0] >= Math.min(clock.wallOf(change), clock.wallOf(change - 1) + 1);
  const beginOf = (instant: number): number => {
    const wall = clock.wallOf(instant);
    const begin = instant - (wall - cellOf(wall)[0]);
    const change = clock.stretches(begin, instant + 1).at(-1)?.begin as number;
    return change === begin || beginsAtChange(change) ? change : beginOf(change - 1);
  };
  const endOf = (instant: number): number => {
    const wall = clock.wallOf(instant);
    const end = instant + (cellOf(wall)[1] - wall);
    const change = clock.stretches(instant, end + 1)[0].end;
    if (change > end) return end;
    return beginsAtChange(change) ? change : endOf(change);
  };
  return { length, around: (instant) => [beginOf(instant), endOf(instant)] };
}

function fixedLengthOf(every: BucketSize | undefined): number {
  if (every === 'day') return DAY_MS;
  if (every === 'hour') return 3_600_000;
  const length = isRecord(every) ? lengthOfAmount(every) : 0;
  const expected =
    'every to be hour, day, week, month, quarter, year, or a length up to 24 hours such as { minutes: 3 }';
  expectArgument(length > 0 && length <= DAY_MS, expected, every);
  return length;
}

/** The grid of a bucket size on a clock. */
export function gridOf(clock: Clock, every: BucketSize | undefined): Grid {
  const months = MONTHS.get(every as string);
  if (months) return calendarGrid(clock, months * 30.436875 * DAY_MS, monthsCell(months));
  if (every === 'week') return calendarGrid(clock, 7 * DAY_MS, daysCell(7));
  const length = fixedLengthOf(every);
  return length === DAY_MS ? calendarGrid(clock, DAY_MS, daysCell(1)) : fixedGrid(clock, length);
}
