import { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import type { DateTime } from 'luxon';
import { MAX_INSTANT } from './clock.js';
import { domainOf } from './date-times.js';
import type { Window } from './hours.js';
import { millisOf } from './instant.js';
import { setOf } from './read-ranges.js';
import type { ZoneClock } from './zones.js';

/** Instants from `begin` up to but not `end`, as epoch milliseconds. */
export type Span = [begin: number, end: number];

/** The windows of a timetable. */
export interface Windows {
  /** Those that start on a day, by its day number. */
  on(day: number): readonly Window[];
  /** Every window that `on` may give. */
  readonly all: readonly Window[];
}

/** The most time that one call walks through: 1,000 years. */
const MAX_WALK = 365_250 * DAY_MS;

/** Refuses to walk through more than `MAX_WALK`. */
export function expectWalk(length: number): void {
  if (length > MAX_WALK)
    refuse('TOO_LARGE', 'at most 1000 years of time', `${Math.round(length / DAY_MS)} days`);
}

/** Spans in any order as ascending ones, with those that overlap or touch joined. */
function joined(pieces: Span[]): Span[] {
  const spans: Span[] = [];
  for (const piece of pieces.sort((a, b) => a[0] - b[0])) {
    const last = spans.at(-1);
    if (last && piece[0] <= last[1]) last[1] = Math.max(last[1], piece[1]);
    else spans.push(piece);
  }
  return spans;
}

/** Wall-clock windows as instants. An instant is in a window when its wall-clock time is. */
export class Timetable {
  readonly clock: ZoneClock;
  readonly #windows: Windows;
  /** How many days past the one it starts on a window reaches at most. */
  readonly #reach: number;

  constructor(clock: ZoneClock, windows: Windows) {
    this.clock = clock;
    this.#windows = windows;
    const latest = windows.all.reduce((most, [, end]) => Math.max(most, end), DAY_MS);
    this.#reach = Math.ceil(latest / DAY_MS) - 1;
  }

  /** The open time from `from` up to `to`, ascending and with neighbours joined. */
  spans(from: number, to: number): Span[] {
    expectWalk(to - from);
    const pieces: Span[] = [];
    // While the offset stays the same, wall time is a plain shift. So a skipped wall time belongs
    // to no stretch, and a repeated one to two.
    for (const { begin, end, offset } of from < to ? this.clock.stretches(from, to) : []) {
      const firstDay = Math.floor((begin + offset) / DAY_MS) - this.#reach;
      for (let day = firstDay; day * DAY_MS - offset < end; day++) {
        const midnight = day * DAY_MS - offset;
        for (const window of this.#windows.on(day)) {
          const opens = Math.max(midnight + window[0], begin);
          const closes = Math.min(midnight + window[1], end);
          if (opens < closes) pieces.push([opens, closes]);
        }
      }
    }
    return joined(pieces);
  }

  /** Whether an instant that a caller gave is in a window. */
  has(instant: unknown): boolean {
    const millis = millisOf(this.clock, instant);
    return this.spans(millis, millis + 1).length > 0;
  }

  /** The open time in ranges that are in ascending order. */
  within(ranges: readonly Bounds[]): IntervalSet<DateTime> {
    const reaches = ranges
      .filter((bounds) => !isEmpty(bounds))
      .map(({ lower, upper }): Span => {
        // An included end lies in one more millisecond.
        const to = (upper.key as number) + upper.side;
        return [lower.key as number, isFinite(to) ? Math.min(to, MAX_INSTANT) : to];
      });
    expectWalk(reaches.reduce((sum, [from, to]) => sum + to - from, 0));
    const spans = reaches.flatMap(([from, to]) => this.spans(from, to));
    const open = IntervalSet.from<unknown>(spans, { domain: domainOf(this.clock) });
    return (open as IntervalSet<DateTime>).intersection(setOf(this.clock, ranges));
  }
}
