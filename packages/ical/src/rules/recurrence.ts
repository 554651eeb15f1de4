import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { ZoneClock } from '@spanwise/time-range/internal';
import type { Budget } from '../limits.js';
import type { Written } from '../text/values.js';
import type { Rule } from './read-rule.js';
import { countingStart, wallsOf } from './walls.js';

/** A rule that starts at a wall time on a clock. */
export interface Recurrence {
  readonly rule: Rule;
  readonly start: number;
  readonly clock: ZoneClock;
  /** The last instant at which an instance may start. */
  readonly last: number;
  /** Whether the start counts towards `COUNT` even if it is off the rule, as that of an event does. */
  readonly countsStart: boolean;
}

/** When an instance starts. */
export interface Start {
  /** As the rule has it, even if the clocks skip that time. */
  readonly wall: number;
  readonly instant: number;
}

function lastInstantOf(until: Written | undefined, clock: ZoneClock): number {
  if (!until) return Infinity;
  if (until.form === 'utc') return until.wall;
  if (until.form === 'local') return clock.instantOf(until.wall);
  return clock.firstReaching(until.wall + DAY_MS) - 1;
}

/** A rule from a wall time on. An `UNTIL` that is a date takes in the whole of that day. */
export function recurrenceOf(rule: Rule, start: number, clock: ZoneClock): Recurrence {
  return { rule, start, clock, last: lastInstantOf(rule.until, clock), countsStart: false };
}

function offsetsAround(clock: ZoneClock, instant: number): number[] {
  return [instant - DAY_MS, instant, instant + DAY_MS].map((each) => clock.wallOf(each) - each);
}

function* onClock(clock: ZoneClock, walls: number[], begin: number, end: number): Generator<Start> {
  for (const wall of walls) {
    const instant = clock.instantOf(wall);
    if (instant >= begin && instant < end) yield { wall, instant };
  }
}

/**
 * The instances that start from `from` up to `to`, in the order of their wall times. Just after a
 * gap in those, two of them can have one instant. They are counted at once, but the zone, which is
 * slow, is asked only as they are taken: so too many are refused quickly.
 */
export function startsOf(
  { rule, start, clock, last, countsStart }: Recurrence,
  from: number,
  to: number,
  budget: Budget,
): Iterable<Start> {
  const begin = Math.max(from, start - DAY_MS);
  const end = Math.min(to, last + 1);
  if (begin >= end) return [];
  const fromWall = begin + Math.min(...offsetsAround(clock, begin));
  const toWall = end + Math.max(...offsetsAround(clock, end));
  const counted = countsStart ? countingStart(rule, start, budget) : rule;
  const walls: number[] = [];
  for (const wall of wallsOf(counted, start, fromWall, toWall, budget)) {
    budget.keep();
    walls.push(wall);
  }
  return onClock(clock, walls, begin, end);
}
