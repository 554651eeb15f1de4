import { ABOVE, BELOW } from '@spanwise/range-core/internal/model';
import { ReachTree } from '../storage/reach-tree.js';
import { sortByKey } from '../storage/sort.js';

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
  /** The item of each span of the tree. */
  readonly #items: Int32Array;
  readonly #tree: ReachTree;

  /** Ranges are half-open unless `includesEnds` is set. None may be empty. */
  constructor(
    items: readonly number[],
    ends: Ends,
    { includesEnds }: { readonly includesEnds: boolean },
  ) {
    const order = new Float64Array(items);
    const begins = order.map((item) => ends.beginAt(item));
    const spans = new Float64Array(2 * items.length);
    sortByKey(begins, order, items.length, spans);
    this.#items = new Int32Array(order);
    this.#items.forEach((item, i) => {
      spans[2 * i] = begins[i];
      spans[2 * i + 1] = includesEnds ? after(ends.endAt(item)) : ends.endAt(item);
    });
    this.#tree = new ReachTree(spans);
  }

  /** The items that overlap a half-open range, in order of begin. */
  overlapping(begin: number, end: number): number[] {
    return begin < end ? this.#itemsAt(this.#tree.search(begin, end, BELOW)) : [];
  }

  /** The items that have a point, in order of begin. */
  containing(point: number): number[] {
    return this.#itemsAt(this.#tree.search(point, point, ABOVE));
  }

  #itemsAt(found: number[]): number[] {
    for (let i = 0; i < found.length; i++) found[i] = this.#items[found[i]];
    return found;
  }
}
