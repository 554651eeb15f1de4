import type { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS, MAX_INSTANT } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { lengthOf } from '@spanwise/range-core/internal/iteration';
import { intersect, isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import { firstMillisAbove, frameOn, millisAt, spanBetween, type Frame } from '../instants/frame.js';
import { millisOf } from '../instants/instant.js';
import { joined } from '../ranges/exact-spans.js';
import { rangesIn, sampleOf, setIn } from '../ranges/read-ranges.js';
import type { ZoneClock } from '../zones/zones.js';
import type { Window } from './hours.js';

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
/** A long walk holds the spans of no more time than this at once. */
const AT_A_TIME = 366 * DAY_MS;

/** Refuses to walk through more than `MAX_WALK`. */
export function expectWalk(length: number): void {
  if (length > MAX_WALK)
    refuse('TOO_LARGE', 'at most 1000 years of time', `${Math.round(length / DAY_MS)} days`);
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

  /** The open parts of ranges that were read in a frame. A long part may come in pieces. */
  *openParts(frame: Frame, ranges: readonly Bounds[]): Generator<Bounds> {
    const filled = ranges.filter((bounds) => !isEmpty(bounds));
    expectWalk(filled.reduce((sum, bounds) => sum + lengthOf(bounds), 0));
    for (const bounds of filled) {
      const to = Math.min(firstMillisAbove(bounds.upper), MAX_INSTANT);
      for (let from = millisAt(bounds.lower.key); from < to; from += AT_A_TIME) {
        for (const [begin, end] of this.spans(from, Math.min(from + AT_A_TIME, to)))
          yield intersect(spanBetween(frame, begin, end), bounds);
      }
    }
  }

  /** The open time in a range or a set that a caller gave. */
  within<T>(given: unknown): IntervalSet<T> {
    const frame = frameOn(this.clock, sampleOf(given));
    return setIn(frame, this.openParts(frame, rangesIn(frame, given)));
  }
}
