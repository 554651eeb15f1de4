import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { Budget } from '../limits.js';
import { startsOf, type Start } from '../rules/recurrence.js';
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
  readonly entry: Entry;
}

/** More than two clocks can differ by. */
const SLACK = 2 * DAY_MS;

function instanceOf(entry: Entry, { wall, instant }: Start, length: Length): Instance {
  const { start } = entry;
  const end = length.days === 0 ? instant + length.millis : endOf(start.clock, wall, length);
  return { begin: instant, end, wall, length, isAllDay: isAllDay({ start, length }), entry };
}

/** Gathers what occurs in one window. */
class Search {
  readonly found: Instance[] = [];
  readonly #budget = new Budget();
  readonly #window: Window;

  constructor(window: Window) {
    this.#window = window;
  }

  addSingle(entry: Entry): void {
    const { start, length } = entry;
    // Most events are far from the window, which their wall times show with no work for the clock.
    if (start.wall - SLACK > this.#window.to) return;
    if (start.wall + length.days * DAY_MS + length.millis + SLACK < this.#window.from) return;
    this.#add(instanceOf(entry, { wall: start.wall, instant: instantOf(start) }, length));
  }

  addStage(series: Series, stage: Stage): void {
    const { master } = series;
    const { event, shift } = stage;
    const { days, millis } = event.length;
    const slack = event === master && days === 0 ? 0 : SLACK;
    const from = Math.max(this.#window.from - days * DAY_MS - millis - shift - slack, stage.from);
    const to = Math.min(this.#window.to - shift + slack, stage.to);
    const seen = new Set<number>();
    const take = (start: Start, length: Length): void => {
      if (seen.has(start.instant) || isMarked(series.left, start)) return;
      seen.add(start.instant);
      const instance = instanceOf(event, event === master ? start : moved(start, stage), length);
      if (this.#meets(instance) && !this.#isExcepted(series, start)) this.#add(instance);
    };
    this.#budget.step(series.listed.length);
    for (const listed of series.listed) {
      if (listed.instant < stage.from || listed.instant >= to) continue;
      take(listed, event === master ? (listed.length ?? event.length) : event.length);
    }
    for (const recurrence of master.rules) {
      for (const start of startsOf(recurrence, from, to, this.#budget)) take(start, event.length);
    }
  }

  #isExcepted({ master }: Series, { instant }: Start): boolean {
    return master.exceptionRules.some(
      (recurrence) => !startsOf(recurrence, instant, instant + 1, this.#budget).next().done,
    );
  }

  #meets({ begin, end }: Instance): boolean {
    return meets(this.#window, begin, end);
  }

  #add(instance: Instance): void {
    if (!this.#meets(instance)) return;
    this.#budget.keep();
    this.found.push(instance);
  }
}

function moved(start: Start, { event, shift }: Stage): Start {
  const wall = start.wall + shift;
  return { wall, instant: event.start.clock.instantOf(wall) };
}

/** What occurs in a window, of the entries that are wanted, in no order. */
export function instancesIn(
  { singles, series }: Contents,
  window: Window,
  isWanted: (entry: Entry) => boolean,
): Instance[] {
  if (window.ranges.length === 0) return [];
  const search = new Search(window);
  for (const entry of singles) if (isWanted(entry)) search.addSingle(entry);
  for (const each of series) {
    try {
      for (const stage of each.stages) if (isWanted(stage.event)) search.addStage(each, stage);
    } catch (error) {
      throw error instanceof SpanwiseError ? inEvent(error, each.master) : error;
    }
  }
  return search.found;
}
