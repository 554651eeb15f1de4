import { BoundedCache } from '../checks/bounded-cache.js';
import { refuse } from '../checks/errors.js';
import { addMonths, DAY_MS, modulo } from './civil.js';

/** What a clock needs to know of a zone. A Luxon `Zone` is one. */
export interface ZoneRules {
  readonly name: string;
  /** `system` for the machine's zone, and `fixed` for a plain offset. */
  readonly type?: string;
  /** Whether the offset never changes. */
  readonly isUniversal: boolean;
  /** Minutes ahead of UTC at an instant. */
  offset(instant: number): number;
}

/** A stretch of time in which a zone's offset stays the same. All three are milliseconds. */
export interface Stretch {
  readonly begin: number;
  readonly end: number;
  readonly offset: number;
}

/** The greatest instant that a `Date` can hold. */
export const MAX_INSTANT = 8.64e15;

// A zone is probed once in each cell. No zone has changed its offset and back in a shorter time.
const CELL = 4 * DAY_MS;
const MOST_CELLS = 100_000;

/**
 * Converts between instants and what a zone's wall clock shows. It asks the zone for offsets only,
 * since Luxon resolves a repeated wall time by the offset in force today.
 */
export class Clock<Z extends ZoneRules = ZoneRules> {
  readonly zone: Z;
  private readonly cells = new BoundedCache<number, Stretch[]>(MOST_CELLS);
  // One call asks about several instants that lie close together.
  private lastIndex = NaN;
  private lastCell: Stretch[] = [];
  private readonly fixedOffset: number | undefined;

  constructor(zone: Z) {
    this.zone = zone;
    this.fixedOffset = zone.isUniversal ? this.offsetAt(0) : undefined;
  }

  /** What the clock shows at an instant, as milliseconds since it showed 1970-01-01 00:00. */
  wallOf(instant: number): number {
    if (this.fixedOffset !== undefined) return instant + this.fixedOffset;
    const stretches = this.cell(Math.floor(instant / CELL));
    let i = 0;
    while (instant >= stretches[i].end) i++;
    return instant + stretches[i].offset;
  }

  /** The instant of a wall time: its first pass if repeated, or as far past the gap if skipped. */
  instantOf(wall: number): number {
    const instant = this.firstReaching(wall);
    if (this.wallOf(instant) === wall) return instant;
    const beforeGap = instant - 1;
    return wall - (this.wallOf(beforeGap) - beforeGap);
  }

  /** The first instant at which the clock shows this wall time or a later one. */
  firstReaching(wall: number): number {
    if (this.fixedOffset !== undefined) return wall - this.fixedOffset;
    for (let cell = Math.floor((wall - DAY_MS) / CELL); ; cell++) {
      for (const { begin, end, offset } of this.cell(cell)) {
        if (wall - offset < end) return Math.max(wall - offset, begin);
      }
    }
  }

  /** The time from `from` up to `to`, cut at each change of offset. */
  stretches(from: number, to: number): Stretch[] {
    const found: Stretch[] = [];
    for (let cell = Math.floor(from / CELL); cell * CELL < to; cell++) {
      for (const { begin, end, offset } of this.cell(cell)) {
        if (end <= from || begin >= to) continue;
        const joined = found.at(-1)?.offset === offset ? found.pop() : undefined;
        found.push({
          begin: joined?.begin ?? Math.max(begin, from),
          end: Math.min(end, to),
          offset,
        });
      }
    }
    return found;
  }

  private cell(index: number): Stretch[] {
    if (index === this.lastIndex) return this.lastCell;
    const stretches =
      this.cells.get(index) ??
      this.cells.remember(index, this.probe(index * CELL, (index + 1) * CELL));
    this.lastIndex = index;
    this.lastCell = stretches;
    return stretches;
  }

  private probe(begin: number, end: number): Stretch[] {
    const offset = this.offsetAt(begin);
    if (offset === this.offsetAt(end - 1)) return [{ begin, end, offset }];
    let same = begin;
    let changed = end - 1;
    while (changed - same > 1) {
      const middle = same + Math.floor((changed - same) / 2);
      if (this.offsetAt(middle) === offset) same = middle;
      else changed = middle;
    }
    return [{ begin, end: changed, offset }, ...this.probe(changed, end)];
  }

  private offsetAt(instant: number): number {
    // Within a day of the last `Date`, Luxon has no answer.
    const limit = MAX_INSTANT - DAY_MS;
    const minutes = this.zone.offset(Math.min(Math.max(instant, -limit), limit));
    if (isNaN(minutes)) refuse('UNKNOWN_ZONE', 'a zone with offsets', this.zone.name);
    return Math.round(minutes * 60_000);
  }
}

// A clock remembers the changes that it has found, so each zone keeps one.
const clocks = new WeakMap<ZoneRules, Clock>();

/** The clock of a zone. */
export function clockOfZone<Z extends ZoneRules>(zone: Z): Clock<Z> {
  // The system's zone can change while a program runs.
  if (zone.type === 'system') return new Clock(zone);
  let clock = clocks.get(zone);
  if (!clock) clocks.set(zone, (clock = new Clock(zone)));
  return clock as Clock<Z>;
}

/** The same wall time so many months and then days on, placed as `instantOf` places it. */
export function addOnClock(clock: Clock, instant: number, months: number, days: number): number {
  if (months === 0 && days === 0) return instant;
  const wall = clock.wallOf(instant);
  const day = addMonths(Math.floor(wall / DAY_MS), months) + days;
  const target = day * DAY_MS + modulo(wall, DAY_MS);
  const moved = Math.abs(target) <= MAX_INSTANT + DAY_MS ? clock.instantOf(target) : Infinity;
  if (Math.abs(moved) <= MAX_INSTANT) return moved;
  return refuse('OUT_OF_RANGE', 'an instant that a Date can hold', { months, days });
}
