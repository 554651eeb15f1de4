import { type DayRun } from '@spanwise/interval-set/internal';
import { refuse } from '@spanwise/range-core/internal/checks';
import { visitDays } from './masks.js';
import { knownEndOf, type Node } from './nodes.js';

// One date has at most 480,000 runs, but a set can hold many such dates.
const MAX_RUNS = 1_000_000;

/** The earliest and the latest day, where an unknown end adds nothing to the known one. */
export function knownRunOf(node: Node): DayRun {
  if (node.kind !== 'interval' || (node.from !== 'unknown' && node.to !== 'unknown'))
    return [node.first, node.last];
  const { first, last } = knownEndOf(node);
  return [first, last];
}

/** The runs of days that a value can mean. `runOf` says how far an interval reaches. */
export function runsOf(node: Node, runOf: (node: Node) => DayRun): DayRun[] {
  const runs: DayRun[] = [];
  for (const member of 'members' in node ? node.members : [node]) {
    if (member.kind === 'interval' || !member.text.includes('X')) runs.push(runOf(member));
    else visitDays(member, 'earliest', (first, last) => runs.push([first, last]) > MAX_RUNS);
    if (runs.length > MAX_RUNS)
      refuse('TOO_LARGE', `at most ${MAX_RUNS} separate runs of days`, node.text);
  }
  return runs;
}
