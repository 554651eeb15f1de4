import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { Budget } from '../limits.js';
import { isMarked } from '../rules/marks.js';
import { byInstant, merged, reordered } from '../rules/order.js';
import { RuleSearch } from '../rules/search.js';
import type { Start } from '../rules/zoned-rule.js';
import { meets, type Window } from '../window.js';
import { compareInstances, instanceAt, reachOf, singleIn, type Instance } from './instances.js';
import { inEvent } from './naming.js';
import type { Contents, Series, Stage } from './series.js';

function* startsOfStage(
  series: Series,
  stage: Stage,
  window: Window,
  budget: Budget,
): Generator<Start> {
  const { master } = series;
  const listed = [...series.listed].sort(byInstant);
  const [from, to] = reachOf(series, stage, window);
  // A listed period has its own length, so it may reach the window from before any rule does.
  const listedAlone = new RuleSearch({ rules: [], exceptionRules: master.exceptionRules }, budget);
  yield* listedAlone.startsWith(listed, stage.from, Math.min(from, to));
  yield* new RuleSearch(master, budget).startsWith(listed, from, to);
}

function* ofStage(
  series: Series,
  stage: Stage,
  window: Window,
  budget: Budget,
): Generator<Instance> {
  try {
    for (const start of startsOfStage(series, stage, window, budget)) {
      if (isMarked(series.left, start)) continue;
      const instance = instanceAt(series, stage, start);
      if (meets(window, instance.begin, instance.end)) yield instance;
    }
  } catch (error) {
    throw error instanceof SpanwiseError ? inEvent(error, series.master) : error;
  }
}

function ofSeries(series: Series, window: Window, budget: Budget): Iterable<Instance>[] {
  return series.stages.map((stage) => {
    const instances = ofStage(series, stage, window, budget);
    if (stage.event === series.master) return instances;
    // Instances that were moved to a change of the clocks can pass each other.
    return reordered(
      instances,
      ({ begin }) => begin,
      ({ begin }) => begin - DAY_MS,
    );
  });
}

/** What is not over at an instant, lazily and in order. */
export function* instancesFrom(contents: Contents, from: number): Generator<Instance> {
  const window: Window = { spans: [[from, Infinity]], from: Math.floor(from), to: Infinity };
  const budget = new Budget();
  const singles = contents.singles.flatMap((entry) => singleIn(entry, window) ?? []);
  const streams = contents.series.flatMap((series) => ofSeries(series, window, budget));
  for (const instance of merged([singles.sort(compareInstances), ...streams], compareInstances)) {
    yield instance;
    budget.renew();
  }
}
