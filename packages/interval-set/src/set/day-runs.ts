import { days } from '@spanwise/range-core';
import { ABOVE, BELOW, between, cut, type KeyedDomain } from '@spanwise/range-core/internal/model';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { IntervalSet } from './interval-set-class.js';

/** The first and the last of a run of day numbers. */
export type DayRun = readonly [first: number, last: number];

/** A run as a range of days, with its finite ends included. */
export function rangeOfRun([first, last]: DayRun): RangeExtd<string> {
  return toRangeExtd(between(days as KeyedDomain, cut(first, BELOW), cut(last, ABOVE)));
}

/** Runs as a set of days. A reversed run is empty. */
export function setOfRuns(runs: readonly DayRun[]): IntervalSet<string> {
  return IntervalSet.from(runs.map(rangeOfRun), { domain: days });
}
