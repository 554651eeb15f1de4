import { DAY_MS, type Clock } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { joined } from '../ranges/joined.js';
import { partsByDay, type Window } from './window.js';

/** Instants from `begin` up to but not `end`, as epoch milliseconds. */
export type Span = [begin: number, end: number];

/** The windows of a timetable. */
export interface Windows {
  /** Those that start on a day, by its day number. */
  on(day: number): readonly Window[];
  /** The latest end of any window that `on` may give, or 0 if it gives none. */
  readonly latestEnd: number;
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
export class Timetable<C extends Clock = Clock> {
  readonly clock: C;
  readonly windows: Windows;
  /** How many days past the one it starts on a window reaches at most; -1 if there is no window. */
  readonly reach: number;

  constructor(clock: C, windows: Windows) {
    this.clock = clock;
    this.windows = windows;
    this.reach = Math.ceil(windows.latestEnd / DAY_MS) - 1;
  }

  /** The open time from `from` up to `to`, ascending and with neighbours joined. */
  spans(from: number, to: number): Span[] {
    expectWalk(to - from);
    if (from >= to || this.reach < 0) return [];
    const pieces: Span[] = [];
    // While the offset stays the same, wall time is a plain shift. So a skipped wall time belongs
    // to no stretch, and a repeated one to two.
    for (const { begin, end, offset } of this.clock.stretches(from, to)) {
      const firstDay = Math.floor((begin + offset) / DAY_MS) - this.reach;
      for (let day = firstDay; day * DAY_MS - offset < end; day++) {
        const midnight = day * DAY_MS - offset;
        for (const window of this.windows.on(day)) {
          const opens = Math.max(midnight + window[0], begin);
          const closes = Math.min(midnight + window[1], end);
          if (opens < closes) pieces.push([opens, closes]);
        }
      }
    }
    return joined(pieces);
  }

  /** `spans` for any length of time, a year at a time. A span may come in pieces. */
  *walk(from: number, to: number): Generator<Span> {
    expectWalk(to - from);
    for (let at = from; at < to; at += AT_A_TIME)
      yield* this.spans(at, Math.min(at + AT_A_TIME, to));
  }
}

/** Whether a millisecond is in a window. */
export function isOpenAt({ clock, windows, reach }: Timetable, millis: number): boolean {
  const wall = clock.wallOf(millis);
  const today = Math.floor(wall / DAY_MS);
  for (let day = today; day >= today - reach; day--) {
    const time = wall - day * DAY_MS;
    if (windows.on(day).some(([begin, end]) => begin <= time && time < end)) return true;
  }
  return false;
}

/** The windows that belong to a day: those that start on it, and its part of any long one. */
export function windowsOfDay({ windows, reach }: Timetable, day: number): Window[] {
  const found: Window[] = [];
  for (let back = 0; back <= reach; back++) {
    for (const [daysLater, part] of windows.on(day - back).flatMap(partsByDay))
      if (daysLater === back) found.push(part);
  }
  return found;
}
