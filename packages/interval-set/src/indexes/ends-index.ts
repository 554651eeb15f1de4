import { ABOVE, BELOW } from '@spanwise/range-core/internal/model';
import { ReachTree } from '../storage/reach-tree.js';
import { sortByKey } from '../storage/sort.js';
import { Stretches } from './stretches.js';

/** The most spans that a search looks back over, before it turns to the tree. */
const NEAR = 32;
/** How many it commonly looks back over. */
const USUAL = 2;

// The numbers of one span are side by side, so that one read from memory brings them all.
const BEGIN = 0;
const END = 1;
/** The furthest end of this span and of all before it. */
const REACH = 2;
const ITEM = 3;
const WIDTH = 4;

/** Just over half the gap between two doubles, as a share of the smaller. */
const HALF_STEP = 2 ** -53 * (1 + 2 ** -52);

/** The next double, at which a half-open range that includes `end` ends. */
const after = (end: number): number => end + Math.max(Math.abs(end) * HALF_STEP, Number.MIN_VALUE);

/** The ends of items that are known by their numbers. */
export interface Ends {
  beginAt(item: number): number;
  endAt(item: number): number;
}

/** The searches of an `IntervalIndex`, for numbered items whose finite ends need no checking. */
export class EndsIndex {
  /** In order of begin. */
  readonly #spans: Float64Array;
  readonly #stretches: Stretches;
  /** Made when a search first needs it. */
  #tree: ReachTree | undefined;

  /** Ranges are half-open unless `includesEnds` is set. None may be empty. */
  constructor(
    items: readonly number[],
    ends: Ends,
    { includesEnds }: { readonly includesEnds: boolean },
  ) {
    const order = new Float64Array(items);
    const begins = order.map((item) => ends.beginAt(item));
    const spans = new Float64Array(WIDTH * items.length);
    sortByKey(begins, order, items.length, spans);
    for (let i = 0, reach = -Infinity; i < order.length; i++) {
      const end = includesEnds ? after(ends.endAt(order[i])) : ends.endAt(order[i]);
      spans[WIDTH * i + BEGIN] = begins[i];
      spans[WIDTH * i + END] = end;
      spans[WIDTH * i + REACH] = reach = Math.max(reach, end);
      spans[WIDTH * i + ITEM] = order[i];
    }
    this.#spans = spans;
    this.#stretches = new Stretches(begins);
  }

  /** The items that overlap a half-open range, in no order. */
  overlapping(begin: number, end: number): number[] {
    return begin < end ? this.#search(begin, end, BELOW) : [];
  }

  /**
   * Brings the spans that searches up to some `ends` will read into the processor's cache. A search
   * waits for each read from memory in turn, but in loops this short, many reads go side by side.
   * What is read overwrites `ends`, since the compiler would drop a read that is not kept.
   */
  prefetch(ends: Float64Array): void {
    const spans = this.#spans;
    for (let i = 0; i < ends.length; i++) ends[i] = this.#stretches.countThrough(ends[i]);
    for (let i = 0; i < ends.length; i++) {
      const last = Math.max(ends[i] - 1, USUAL) | 0;
      ends[i] = spans[WIDTH * last + REACH] + spans[WIDTH * (last - USUAL) + REACH];
    }
  }

  /** The items that have a point, in no order. */
  containing(point: number): number[] {
    return this.#search(point, point, ABOVE);
  }

  /** What is found mostly begins just before the query ends, unless some spans are very long. */
  #search(from: number, to: number, toSide: number): number[] {
    const spans = this.#spans;
    // An array that grows takes room for 17, and most searches find one item or none.
    let found: number[] | undefined;
    const last = WIDTH * (this.#stretches.countThrough(to) - 1);
    for (let at = last; at >= 0 && spans[at + REACH] > from; at -= WIDTH) {
      if (last - at === WIDTH * NEAR) return this.#searchTree(from, to, toSide);
      const begin = spans[at + BEGIN];
      if (spans[at + END] <= from || begin > to || (begin === to && toSide === BELOW)) continue;
      if (found) found.push(spans[at + ITEM] | 0);
      else found = [spans[at + ITEM] | 0];
    }
    return found ?? [];
  }

  #searchTree(from: number, to: number, toSide: number): number[] {
    const spans = this.#spans;
    this.#tree ??= new ReachTree(spans.filter((_, at) => at % WIDTH <= END));
    return this.#tree.search(from, to, toSide).map((i) => spans[WIDTH * i + ITEM] | 0);
  }
}
