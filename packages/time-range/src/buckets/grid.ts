import {
  addMonths,
  civilOf,
  DAY_MS,
  MAX_INSTANT,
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

/** The mean length of a month. */
export const MONTH_MS = 30.436875 * DAY_MS;

/** Milliseconds since midnight. It runs for every row, and `%` is slow on all but small integers. */
function timeOfDay(wall: number): number {
  return (wall - Math.floor(wall / DAY_MS) * DAY_MS) | 0;
}

/** A day or more begins once, when the clock first reaches it. */
class CalendarGrid implements Grid {
  // The bucket that was found last. The next question is most often about the same one.
  private begin = NaN;
  private end = NaN;

  constructor(
    private readonly clock: Clock,
    readonly length: number,
    private readonly periods: Periods,
  ) {}

  beginOf(instant: number): number {
    this.find(instant);
    return this.begin;
  }

  endOf(instant: number): number {
    this.find(instant);
    return this.end;
  }

  private find(instant: number): void {
    if (instant >= this.begin && instant < this.end) return;
    const number = this.periods.numberOf(this.clock.wallOf(instant));
    const next = this.startOf(number + 1);
    // A clock set back just after midnight shows the old day again, inside the new one.
    const isInNext = instant >= next;
    this.begin = isInNext ? next : this.startOf(number);
    this.end = isInNext ? this.startOf(number + 2) : next;
  }

  private startOf(number: number): number {
    const wall = this.periods.wallAt(number);
    // Beyond all instants there is no offset to find.
    return Math.abs(wall) <= MAX_INSTANT + DAY_MS ? this.clock.firstReaching(wall) : wall;
  }
}

/** Buckets of whole days, one of which begins at the wall time `origin`. */
export function daysGrid(clock: Clock, days: number, origin: number): Grid {
  const length = days * DAY_MS;
  return new CalendarGrid(clock, length, {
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
    addMonths(Math.floor(origin / DAY_MS), number * months) * DAY_MS + timeOfDay(origin);
  return new CalendarGrid(clock, months * MONTH_MS, {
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
export class FixedGrid implements Grid {
  constructor(
    private readonly clock: Clock,
    readonly length: number,
    private readonly origin: number,
  ) {}

  beginOf(instant: number): number {
    const { clock } = this;
    const wall = clock.wallOf(instant);
    const begin = instant - this.sinceStart(wall);
    if (wall - clock.wallOf(begin) === instant - begin) return begin;
    const change = clock.stretches(begin, instant + 1)[0].end;
    return this.beginsAtChange(change) ? change : this.beginOf(change - 1);
  }

  endOf(instant: number): number {
    const { clock } = this;
    const wall = clock.wallOf(instant);
    const untilRestart = DAY_MS - timeOfDay(wall - this.origin);
    const end = instant + Math.min(this.length - this.sinceStart(wall), untilRestart);
    if (clock.wallOf(end) - wall === end - instant) return end;
    const change = clock.stretches(instant, end + 1)[0].end;
    return this.beginsAtChange(change) ? change : this.endOf(change);
  }

  private sinceStart(wall: number): number {
    return timeOfDay(wall - this.origin) % this.length;
  }

  private beginsAtChange(change: number): boolean {
    const wall = this.clock.wallOf(change);
    return wall - this.sinceStart(wall) >= Math.min(wall, this.clock.wallOf(change - 1) + 1);
  }
}

/** The first instant from this one on at which a bucket begins. */
export function firstBeginFrom(grid: Grid, instant: number): number {
  return grid.endOf(instant - 1);
}
