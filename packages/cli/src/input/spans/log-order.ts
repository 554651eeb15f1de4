import type { Written } from '../../model/written.js';
import type { RowFacts } from './reading.js';

/** A row of a log. */
export interface Entry {
  readonly line: number;
  at: number;
  /** Its second pass, if the clocks went back and showed its time twice; or else `at`. */
  readonly latest: number;
  /** Where its span ends; `NaN` if it begins none. */
  end: number;
  /** In a log of punches, whether it is an on row. */
  readonly isOn: boolean;
  /** `undefined` if the row can only end a span. */
  readonly facts: RowFacts | undefined;
  /** Its offset, on whose clock a `--missing-end` that is a time of day is read. */
  readonly offset: Written['offset'];
}

/** How many more of the steps from row to row go back in time than forwards. */
function stepsBack(entries: readonly Entry[]): number {
  let steps = 0;
  for (let i = 1; i < entries.length; i++) steps += Math.sign(entries[i - 1].at - entries[i].at);
  return steps;
}

/**
 * Puts each group of a log, which is in the order of the file, in order of time. Where the times
 * alone do not tell, the file does, whether it begins with its oldest row or its newest.
 */
export function sortLog(groups: readonly Entry[][]): void {
  const isNewestFirst = groups.reduce((sum, entries) => sum + stepsBack(entries), 0) > 0;
  for (const entries of groups) {
    if (isNewestFirst) entries.reverse();
    entries.forEach((entry, i) => {
      const previous = i ? entries[i - 1].at : -Infinity;
      if (entry.at < previous && previous <= entry.latest) entry.at = entry.latest;
    });
    entries.sort((a, b) => a.at - b.at);
  }
}

/** Sorted punches, with those of one instant taking turns: while on, an off row comes first. */
export function takingTurns(sorted: readonly Entry[]): Entry[] {
  const turns: Entry[] = [];
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (end < sorted.length && sorted[end].at === sorted[first].at) end++;
    const tied = sorted.slice(first, end);
    const wasOn = turns.at(-1)?.isOn ?? false;
    const changes = tied.filter(({ isOn }) => isOn !== wasOn);
    const others = tied.filter(({ isOn }) => isOn === wasOn);
    for (let i = 0; i < Math.max(changes.length, others.length); i++)
      turns.push(...changes.slice(i, i + 1), ...others.slice(i, i + 1));
  }
  return turns;
}
