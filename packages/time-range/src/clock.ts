import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { Info, type Zone } from 'luxon';

/** An IANA name such as `Europe/Paris`, `UTC`, an offset such as `UTC+5:30`, or a Luxon `Zone`. */
export type ZoneLike = string | Zone;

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
 * Converts between instants and what a zone's wall clock shows. It asks Luxon for offsets only,
 * since Luxon resolves a repeated wall time by the offset in force today.
 */
export class Clock {
  readonly zone: Zone;
  readonly #cells = new Map<number, Stretch[]>();

  readonly #fixedOffset: number | undefined;

  constructor(zone: Zone) {
    this.zone = zone;
    this.#fixedOffset = zone.isUniversal ? this.#offsetAt(0) : undefined;
  }

  /** What the clock shows at an instant, as milliseconds since it showed 1970-01-01 00:00. */
  wallOf(instant: number): number {
    if (this.#fixedOffset !== undefined) return instant + this.#fixedOffset;
    const stretches = this.#cell(Math.floor(instant / CELL));
    return instant + (stretches.find(({ end }) => instant < end) as Stretch).offset;
  }

  /** The instant of a wall time: its first pass if repeated, or as far past the gap if skipped. */
  instantOf(wall: number): number {
    const instant = this.firstReaching(wall);
    return this.wallOf(instant) === wall
      ? instant
      : wall - (this.wallOf(instant - 1) - (instant - 1));
  }

  /** The first instant at which the clock shows this wall time or a later one. */
  firstReaching(wall: number): number {
    if (this.#fixedOffset !== undefined) return wall - this.#fixedOffset;
    for (let cell = Math.floor((wall - DAY_MS) / CELL); ; cell++) {
      for (const { begin, end, offset } of this.#cell(cell)) {
        if (wall - offset < end) return Math.max(wall - offset, begin);
      }
    }
  }

  /** The time from `from` up to `to`, cut at each change of offset. */
  stretches(from: number, to: number): Stretch[] {
    const found: Stretch[] = [];
    for (let cell = Math.floor(from / CELL); cell * CELL < to; cell++) {
      for (const { begin, end, offset } of this.#cell(cell)) {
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

  #cell(index: number): Stretch[] {
    let stretches = this.#cells.get(index);
    if (!stretches) {
      if (this.#cells.size >= MOST_CELLS) this.#cells.clear();
      this.#cells.set(index, (stretches = this.#probe(index * CELL, (index + 1) * CELL)));
    }
    return stretches;
  }

  #probe(begin: number, end: number): Stretch[] {
    const offset = this.#offsetAt(begin);
    if (offset === this.#offsetAt(end - 1)) return [{ begin, end, offset }];
    let [same, changed] = [begin, end - 1];
    while (changed - same > 1) {
      const middle = same + Math.floor((changed - same) / 2);
      if (this.#offsetAt(middle) === offset) same = middle;
      else changed = middle;
    }
    return [{ begin, end: changed, offset }, ...this.#probe(changed, end)];
  }

  #offsetAt(instant: number): number {
    // Within a day of the last `Date`, Luxon has no answer.
    const limit = MAX_INSTANT - DAY_MS;
    const minutes = this.zone.offset(Math.min(Math.max(instant, -limit), limit));
    return isNaN(minutes)
      ? refuse('UNKNOWN_ZONE', 'a zone with offsets', this.zone.name)
      : Math.round(minutes * 60_000);
  }
}

// Luxon keeps one object for each named zone, so this remembers the changes found in each.
const clocks = new WeakMap<Zone, Clock>();

/** The clock of a zone, which must exist. */
export function clockOf(given: ZoneLike | undefined): Clock {
  const isZone = typeof given === 'string' || typeof given?.offset === 'function';
  expectArgument(isZone, 'a zone such as Europe/Paris or UTC', given);
  const zone = Info.normalizeZone(given);
  // Luxon takes any number of hours for a fixed offset.
  if (!zone.isValid || (zone.isUniversal && Math.abs(zone.offset(0)) >= 24 * 60)) {
    refuse(
      'UNKNOWN_ZONE',
      'a zone such as Europe/Paris or UTC',
      typeof given === 'string' ? given : given?.name,
    );
  }
  // The system's zone can change while a program runs.
  if (zone.type === 'system') return new Clock(zone);
  const clock = clocks.get(zone) ?? new Clock(zone);
  clocks.set(zone, clock);
  return clock;
}
