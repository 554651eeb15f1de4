import { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { isEmpty } from '@spanwise/range-core/internal/model';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type { DateTime } from 'luxon';
import { MAX_INSTANT } from './clock.js';
import { readInstantRange } from './date-times.js';
import { LONGEST_REACH, type Window } from './hours.js';
import { millisOf } from './instant.js';
import type { ZoneClock } from './zones.js';

/** Instants from `begin` up to but not `end`, as epoch milliseconds. */
export type Span = [begin: number, end: number];

/** The most time that one call walks through: 1,000 years. */
const MAX_WALK = 365_250 * DAY_MS;

/** Refuses to walk through more than `MAX_WALK`. */
export function expectWalk(length: number): void {
  if (length > MAX_WALK)
    refuse('TOO_LARGE', 'at most 1000 years of time', `${Math.round(length / DAY_MS)} days`);
}

/** Wall-clock windows as instants. An instant is in a window when its wall-clock time is. */
export class Timetable {
  readonly clock: ZoneClock;
  readonly #windowsOn: (day: number) => readonly Window[];

  /** `windowsOn` gives the windows that start on a day, by its day number. */
  constructor(clock: ZoneClock, windowsOn: (day: number) => readonly Window[]) {
    this.clock = clock;
    this.#windowsOn = windowsOn;
  }

  /** The open time from `from` up to `to`, ascending and with neighbours joined. */
  spans(from: number, to: number): Span[] {
    expectWalk(to - from);
    const pieces: Span[] = [];
    // While the offset stays the same, wall time is a plain shift. So a skipped wall time belongs
    // to no stretch, and a repeated one to two.
    for (const { begin, end, offset } of this.clock.stretches(from, to)) {
      const firstDay = Math.floor((begin + offset) / DAY_MS) - LONGEST_REACH;
      for (let day = firstDay; day * DAY_MS - offset < end; day++) {
        const midnight = day * DAY_MS - offset;
        for (const window of this.#windowsOn(day)) {
          const piece: Span = [
            Math.max(midnight + window[0], begin),
            Math.min(midnight + window[1], end),
          ];
          if (piece[0] < piece[1]) pieces.push(piece);
        }
      }
    }
    const spans: Span[] = [];
    for (const piece of pieces.sort((a, b) => a[0] - b[0])) {
      const last = spans.at(-1);
      if (last && piece[0] <= last[1]) last[1] = Math.max(last[1], piece[1]);
      else spans.push(piece);
    }
    return spans;
  }

  /** Whether an instant that a caller gave is in a window. */
  has(instant: unknown): boolean {
    const millis = millisOf(this.clock, instant);
    return this.spans(millis, millis + 1).length > 0;
  }

  /** The open time in a range that a caller gave. */
  within(range: unknown): IntervalSet<DateTime> {
    const bounds = readInstantRange(this.clock, range);
    // One more millisecond, in case the end is included.
    const to = Math.min((bounds.upper.key as number) + 1, MAX_INSTANT);
    const spans = isEmpty(bounds) ? [] : this.spans(bounds.lower.key as number, to);
    return IntervalSet.from<unknown>(spans, { domain: bounds.domain }).intersection(
      toRangeExtd(bounds),
    ) as IntervalSet<DateTime>;
  }
}
