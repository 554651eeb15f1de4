import type { IntervalSet } from '@spanwise/interval-set';
import { buildCuts, toIntervalSet } from '@spanwise/interval-set/internal';
import { days } from '@spanwise/range-core';
import { between, cut, refuse, type Scale } from '@spanwise/range-core/internal';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { visitDays } from './masks.js';
import { knownEndOf, type Node } from './nodes.js';

/** The first and the last of a run of day numbers. */
export type Run = readonly [first: number, last: number];

// One date has at most 480,000 runs, but a set can hold many such dates.
const MAX_RUNS = 1_000_000;

/** The earliest and the latest day, where an unknown end adds nothing to the known one. */
export function knownRunOf(node: Node): Run {
  if (node.kind !== 'interval' || (node.from !== 'unknown' && node.to !== 'unknown'))
    return [node.first, node.last];
  const { first, last } = knownEndOf(node);
  return [first, last];
}

/** The runs of days that a value can mean. `runOf` says how far an interval reaches. */
export function runsOf(node: Node, runOf: (node: Node) => Run): Run[] {
  const runs: Run[] = [];
  for (const member of 'members' in node ? node.members : [node]) {
    if (member.kind === 'interval' || !member.text.includes('X')) runs.push(runOf(member));
    else visitDays(member, false, (first, last) => runs.push([first, last]) > MAX_RUNS);
    if (runs.length > MAX_RUNS)
      refuse('TOO_LARGE', `at most ${MAX_RUNS} separate runs of days`, node.text);
  }
  return runs;
}

/** A run as a range of days, with its finite ends included. */
export function rangeOfRun([first, last]: Run): RangeExtd<string> {
  return toRangeExtd(between(days as Scale, cut(first, 0), cut(last, 1)));
}

/** Runs as a set of days. A reversed run is empty. */
export function setOfRuns(runs: readonly Run[]): IntervalSet<string> {
  return toIntervalSet(buildCuts(days as Scale, runs.map(rangeOfRun)));
}
