import type { IntervalSet } from '@spanwise/interval-set';
import { setOfEnds } from '@spanwise/interval-set/internal';
import type { Pair } from './axis.js';

/** The spans of one group, as they were read: a list for each field, and no object for a row. */
export class SpanList {
  readonly begins: number[] = [];
  readonly ends: number[] = [];
  /** A line or the number of a label for each span, if the command asked for them. */
  readonly tags: number[] = [];

  add(begin: number, end: number): void {
    this.begins.push(begin);
    this.ends.push(end);
  }

  /** The places of the spans that reach into a window. One of no length counts if it lies inside. */
  indicesIn([from, to]: Pair): number[] {
    const { begins, ends } = this;
    return [...begins.keys()].filter(
      (i) => begins[i] < to && (ends[i] > from || begins[i] >= from),
    );
  }

  /** A span that reaches into a window, cut to it. */
  pairAt(index: number, [from, to]: Pair): Pair {
    return [Math.max(this.begins[index], from), Math.min(this.ends[index], to)];
  }

  /** The parts of the spans that are in a window, without those of no length. */
  *pairsIn(window: Pair): Generator<Pair> {
    for (let i = 0; i < this.begins.length; i++) {
      const pair = this.pairAt(i, window);
      if (pair[0] < pair[1]) yield pair;
    }
  }

  /** What the spans cover. The list is emptied, to make room for the result. */
  takeSet(): IntervalSet<number> {
    const set = setOfEnds(this.begins, this.ends);
    this.begins.length = 0;
    this.ends.length = 0;
    return set;
  }
}
