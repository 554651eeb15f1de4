import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { Budget } from '../limits.js';
import { startsOf, type Recurrence, type Start } from '../rules/recurrence.js';
import type { Length } from '../text/values.js';
import { meets, type Window } from '../window.js';
import { inEvent } from './naming.js';
import { isAllDay, type Entry } from './read-event.js';
import { isMarked, type Contents, type Series, type Stage } from './series.js';
import { endOf, instantOf } from './times.js';

/** An occurrence in epoch milliseconds. */
export interface Instance {
  readonly begin: number;
  readonly end: number;
  /** The wall time of its begin, and its length: for an all-day one, these give its dates. */
  readonly wall: number;
  readonly length: Length;
  readonly isAllDay: boolean;
  /** In a series, the instant at which its rule had it start. */
  readonly recurrenceId: number | undefined;
  readonly entry: Entry;
}

/** More than two clocks can differ by. */
const SLACK = 2 * DAY_MS;

function instanceOf(
  entry: Entry,
  { wall, instant }: Start,
  length: Length,
  recurrenceId: number | undefined,
): Instance {
  const { start } = entry;
  const end = length.days === 0 ? instant + length.millis : endOf(start.clock, wall, length);
  return {
    begin: instant,
    end,
    wall,
    length,
    isAllDay: isAllDay({ start, length }),
    recurrenceId,
    entry,
  };
}

/** The starts that the rules of a series give in one of its stages, near a window. */
interface Run {
  readonly series: Series;
  readonly stage: Stage;
  readonly included: readonly Iterable<Start>[];
  readonly excepted: readonly Iterable<Start>[];
}

function singleIn(entry: Entry, window: Window): Instance | undefined {
  const { start, length } = entry;
  // Most events are far from the window, which their wall times show with no work for the clock.
  if (start.wall - SLACK > window.to) return undefined;
  if (start.wall + length.days * DAY_MS + length.millis + SLACK < window.from) return undefined;
  const instance = instanceOf(
    entry,
    { wall: start.wall, instant: instantOf(start) },
    length,
    entry.recurrenceId,
  );
  return meets(window, instance.begin, instance.end) ? instance : undefined;
}

function runOf(series: Series, stage: Stage, window: Window, budget: Budget): Run {
  const { master } = series;
  const { event, shift } = stage;
  const { days, millis } = event.length;
  const slack = event === master && days === 0 ? 0 : SLACK;
  const from = Math.max(window.from - days * DAY_MS - millis - shift - slack, stage.from);
  const to = Math.min(window.to - shift + slack, stage.to);
  const startsIn = (recurrence: Recurrence): Iterable<Start> =>
    startsOf(recurrence, from, to, budget);
  try {
    budget.step(series.listed.length);
    const included = master.rules.map(startsIn);
    return { series, stage, included, excepted: master.exceptionRules.map(startsIn) };
  } catch (error) {
    throw error instanceof SpanwiseError ? inEvent(error, master) : error;
  }
}

function moved(start: Start, { event, shift }: Stage): Start {
  const wall = start.wall + shift;
  return { wall, instant: event.start.clock.instantOf(wall) };
}

function instancesOfRun(run: Run, window: Window, budget: Budget): Instance[] {
  const { series, stage } = run;
  const { event } = stage;
  const isUnchanged = event === series.master;
  const isRepeated = series.master.rules.length + series.master.added.length > 0;
  const found: Instance[] = [];
  const settled = new Set<number>();
  const take = (start: Start, length: Length): void => {
    if (settled.has(start.instant) || isMarked(series.left, start)) return;
    settled.add(start.instant);
    const instance = instanceOf(
      event,
      isUnchanged ? start : moved(start, stage),
      length,
      isRepeated ? start.instant : undefined,
    );
    if (meets(window, instance.begin, instance.end)) found.push(instance);
  };
  for (const starts of run.excepted) for (const { instant } of starts) settled.add(instant);
  // These come first, since a period's own length holds where a rule gives the same start.
  for (const listed of series.listed) {
    if (listed.instant < stage.from || listed.instant >= stage.to) continue;
    take(listed, isUnchanged ? (listed.length ?? event.length) : event.length);
  }
  budget.keep(found.length);
  for (const starts of run.included) for (const start of starts) take(start, event.length);
  return found;
}

/** What occurs in a window, of the entries that are wanted, in no order. */
export function instancesIn(
  contents: Contents,
  window: Window,
  isWanted: (entry: Entry) => boolean,
): Instance[] {
  if (window.spans.length === 0) return [];
  const budget = new Budget();
  const singles = contents.singles
    .filter(isWanted)
    .map((entry) => singleIn(entry, window))
    .filter((instance) => instance !== undefined);
  budget.keep(singles.length);
  const runs = contents.series.flatMap((series) =>
    series.stages
      .filter(({ event }) => isWanted(event))
      .map((stage) => runOf(series, stage, window, budget)),
  );
  return singles.concat(runs.flatMap((run) => instancesOfRun(run, window, budget)));
}
