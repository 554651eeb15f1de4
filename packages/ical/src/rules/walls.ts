import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { Budget } from '../limits.js';
import { dayOf } from '../text/values.js';
import { allowedDays } from './days.js';
import { daysInPeriod, isInWeeks, periodOf, pickedIndices } from './periods.js';
import { isWithinDays, type Rule } from './read-rule.js';
import { timesByDay, timesOfDay } from './times.js';

/** A day and some of its times, in ascending order. */
type Batch = readonly [day: number, times: readonly number[]];

function* byPosition(rule: Rule, days: number[], times: readonly number[]): Generator<Batch> {
  for (const index of pickedIndices(rule.bySetPos ?? [], days.length * times.length))
    yield [days[Math.floor(index / times.length)], [times[index % times.length]]];
}

/** What a rule gives on the days from `from` up to `to`, and perhaps on some around them. */
function* batchesOf(
  rule: Rule,
  start: number,
  from: number,
  to: number,
  budget: Budget,
): Generator<Batch> {
  const startDay = dayOf(start);
  if (isWithinDays(rule)) {
    const timesOn = timesByDay(rule, start, budget);
    for (const day of allowedDays(rule, startDay, from, to, budget)) yield [day, timesOn(day)];
    return;
  }
  const times = timesOfDay(rule, start, budget);
  const firstPeriod = periodOf(startDay, rule);
  // Positions are counted in whole periods.
  const margin = rule.bySetPos ? daysInPeriod(rule) : 0;
  let days: number[] = [];
  for (const day of allowedDays(rule, startDay, from - margin, to + margin, budget)) {
    const period = periodOf(day, rule);
    const isInStep = rule.scale !== undefined || (period - firstPeriod) % rule.interval === 0;
    if (!isInStep || !isInWeeks(day, rule)) continue;
    if (!rule.bySetPos) {
      yield [day, times];
      continue;
    }
    if (days.length > 0 && periodOf(days[0], rule) !== period) {
      budget.step(rule.bySetPos.length);
      yield* byPosition(rule, days, times);
      days = [];
    }
    days.push(day);
  }
  if (days.length > 0) yield* byPosition(rule, days, times);
}

/**
 * The wall times from `from` up to `to` that match a rule which starts at the wall time `start`,
 * in ascending order. `COUNT` is applied, and `UNTIL`, which needs a zone, is not.
 */
export function* wallsOf(
  rule: Rule,
  start: number,
  from: number,
  to: number,
  budget: Budget,
): Generator<number> {
  const begin = Math.max(from, start);
  let left = rule.count ?? Infinity;
  if (begin >= to || left === 0) return;
  const firstDay = dayOf(rule.count === undefined ? begin : start);
  for (const [day, times] of batchesOf(rule, start, firstDay, dayOf(to - 1) + 1, budget)) {
    const midnight = day * DAY_MS;
    if (midnight >= start && midnight + DAY_MS <= begin) {
      left -= times.length;
      if (left <= 0) return;
      continue;
    }
    budget.step(times.length);
    for (const time of times) {
      const wall = midnight + time;
      if (wall >= to) return;
      if (wall >= begin) yield wall;
      if (wall >= start) left--;
      if (left === 0) return;
    }
  }
}

/** The rule of something whose start is its first instance, whether it matches the rule or not. */
export function countingStart(rule: Rule, start: number, budget: Budget): Rule {
  if (rule.count === undefined) return rule;
  const matches = wallsOf(rule, start, start, start + 1, budget).next().done !== true;
  return matches ? rule : { ...rule, count: rule.count - 1 };
}
