import { formatDay, readDay } from '@spanwise/range-core/internal/calendar';
import type { Timeline } from './timeline.js';

/** A run of days to draw. An end that is no day is left open. */
export interface DayRun {
  readonly group?: string;
  readonly first: unknown;
  readonly last: unknown;
}

/** Runs of days as a timeline. */
export function dayTimeline(runs: readonly DayRun[]): Timeline {
  const numberOf = (day: unknown, infinity: number): number =>
    (typeof day === 'string' ? readDay(day) : undefined) ?? infinity;
  const bars = runs.map(({ group = '', first, last }) => ({
    group,
    begin: numberOf(first, -Infinity),
    end: numberOf(last, Infinity) + 1,
  }));
  return { bars, tick: (at) => formatDay(Math.floor(at)) };
}
