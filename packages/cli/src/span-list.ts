import type { IntervalSet } from '@spanwise/interval-set';
import { setOfEnds } from '@spanwise/interval-set/internal';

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

  /** The spans as pairs, cut to a window. Those outside it are left out. */
  *pairsIn([from, to]: readonly [number, number]): Generator<[begin: number, end: number]> {
    for (let i = 0; i < this.begins.length; i++) {
      const begin = Math.max(this.begins[i], from);
      const end = Math.min(this.ends[i], to);
      if (begin < end) yield [begin, end];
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
