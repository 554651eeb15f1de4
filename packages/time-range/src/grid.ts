import {
  addMonths,
  civilOf,
  DAY_MS,
  MAX_INSTANT,
  modulo,
  type Clock,
} from '@spanwise/range-core/internal/calendar';

/** Divides all time into buckets. */
export interface Grid {
  /** The usual length of a bucket, in milliseconds. */
  readonly length: number;
  /** The begin of the bucket that has an instant. */
  beginOf(instant: number): number;
  /** The end of the bucket that has an instant. */
  endOf(instant: number): number;
}

/** Numbered stretches of wall time, each of a day or more. */
interface Periods {
  numberOf(wall: number): number;
  wallAt(number: number): number;
}

const MONTH_MS = 30.436875 * DAY_MS;

/** A day or more begins once, when the clock first reaches it. */
function calendarGrid(clock: Clock, length: number, periods: Periods): Grid {
  const startOf = (number: number): number => {
    const wall = periods.wallAt(number);
    // Beyond all instants there is no offset to find.
    return Math.abs(wall) <= MAX_INSTANT + DAY_MS ? clock.firstReaching(wall) : wall;
  };
  const numberOf = (instant: number): number => {
    const number = periods.numberOf(clock.wallOf(instant));
    // A clock set back just after midnight shows the old day again, inside the new one.
    return instant < startOf(number + 1) ? number : number + 1;
  };
  return {
    length,
    beginOf: (instant) => startOf(numberOf(instant)),
    endOf: (instant) => startOf(numberOf(instant) + 1),
  };
}

/** Buckets of whole days, one of which begins at the wall time `origin`. */
export function daysGrid(clock: Clock, days: number, origin: number): Grid {
  const length = days * DAY_MS;
  return calendarGrid(clock, length, {
    numberOf: (wall) => Math.floor((wall - origin) / length),
    wallAt: (number) => origin + number * length,
  });
}

/** The months from January of the year 0 to the month of a wall time. */
export function monthNumberOf(wall: number): number {
  const [year, month] = civilOf(Math.floor(wall / DAY_MS));
  return year * 12 + month - 1;
}

/** Buckets of whole months. Each is counted from `origin`, so that the 31st comes back. */
export function monthsGrid(clock: Clock, months: number, origin: number): Grid {
  const first = monthNumberOf(origin);
  const wallAt = (number: number): number =>
    addMonths(Math.floor(origin / DAY_MS), number * months) * DAY_MS + modulo(origin, DAY_MS);
  return calendarGrid(clock, months * MONTH_MS, {
    wallAt,
    numberOf(wall) {
      const number = Math.floor((monthNumberOf(wall) - first) / months);
      return wallAt(number) > wall ? number - 1 : number;
    },
  });
}

/**
 * Buckets of less than a day, which start again each day at the time of `origin`. One begins each
 * time the clock shows its start, or jumps over it.
 */
export function fixedGrid(clock: Clock, length: number, origin: number): Grid {
  const sinceStart = (wall: number): number => modulo(wall - origin, DAY_MS) % length;
  const untilEnd = (wall: number): number =>
    Math.min(length - sinceStart(wall), DAY_MS - modulo(wall - origin, DAY_MS));
  const beginsAtChange = (change: number): boolean => {
    const wall = clock.wallOf(change);
    return wall - sinceStart(wall) >= Math.min(wall, clock.wallOf(change - 1) + 1);
  };
  const beginOf = (instant: number): number => {
    const wall = clock.wallOf(instant);
    const begin = instant - sinceStart(wall);
    if (wall - clock.wallOf(begin) === instant - begin) return begin;
    const change = clock.stretches(begin, instant + 1)[0].end;
    return beginsAtChange(change) ? change : beginOf(change - 1);
  };
  const endOf = (instant: number): number => {
    const wall = clock.wallOf(instant);
    const end = instant + untilEnd(wall);
    if (clock.wallOf(end) - wall === end - instant) return end;
    const change = clock.stretches(instant, end + 1)[0].end;
    return beginsAtChange(change) ? change : endOf(change);
  };
  return { length, beginOf, endOf };
}

/** The first instant from this one on at which a bucket begins. */
export function firstBeginFrom(grid: Grid, instant: number): number {
  return grid.endOf(instant - 1);
}
