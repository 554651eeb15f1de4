import { listOf } from '@spanwise/range-core/internal/checks';
import { ABOVE, type Key, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { countUpTo, justBefore, type CutList } from './cut-list.js';
import { lowerIndices, RangeList } from './range-list.js';
import { ReachTree } from './reach-tree.js';
import { sortCuts } from './sort-cuts.js';

/** What the queries of both indexes are answered from. */
export interface IndexStore<I> {
  readonly domain: KeyedDomain;
  /** How many items there are. */
  readonly size: number;
  /** The items as they are now, in the order in which they were given. */
  items(): readonly I[];
  /** The items that end above the first cut and begin below the second, in order of begin. */
  search(fromKey: Key, fromSide: number, toKey: Key, toSide: number): I[];
  /** The items and their ranges as plain data. */
  contents(): object;
}

/** A caller's items, and the range that `rangeOf` gives for each. */
export function readItems<I>(
  domain: KeyedDomain,
  given: Iterable<I>,
  rangeOf: (item: I) => unknown,
): { items: I[]; ranges: CutList } {
  const items = listOf(given).slice();
  const ranges = new RangeList(domain, items.length);
  for (let i = 0; i < items.length; i++) ranges.add(rangeOf(items[i]));
  return { items, ranges };
}

/** The store of an index that never changes. */
export class FixedIndexStore<I> implements IndexStore<I> {
  readonly domain: KeyedDomain;
  readonly #items: readonly I[];
  /** For each span of the tree, twice the index of its item. */
  readonly #order: Int32Array;
  readonly #spans: Float64Array;
  readonly #tree: ReachTree;
  /** All the cuts in order, if they are no plain numbers. The tree then holds their places. */
  readonly #sorted: CutList | undefined;

  constructor(items: readonly I[], ranges: CutList) {
    const lowers = lowerIndices(ranges);
    const spans = new Float64Array(2 * lowers.length);
    const order = sortCuts(ranges, lowers, spans).indices;
    const placed = ranges.domain.isNumeric && !ranges.sides ? undefined : placesOf(ranges);
    this.domain = ranges.domain;
    this.#items = items;
    this.#order = new Int32Array(order);
    this.#spans = fillSpans(spans, placed?.places ?? (ranges.keys as Float64Array), order);
    this.#tree = new ReachTree(spans);
    this.#sorted = placed?.sorted;
  }

  get size(): number {
    return this.#items.length;
  }

  items(): readonly I[] {
    return this.#items;
  }

  search(fromKey: Key, fromSide: number, toKey: Key, toSide: number): I[] {
    const sorted = this.#sorted;
    const found: unknown[] = sorted
      ? this.#tree.search(
          countUpTo(sorted, fromKey, fromSide),
          countUpTo(sorted, toKey, justBefore(toSide)),
          ABOVE,
        )
      : this.#tree.search(fromKey as number, toKey as number, toSide);
    // Fetched in a loop of their own, the scattered items load side by side.
    for (let i = 0; i < found.length; i++) {
      found[i] = this.#items[this.#order[found[i] as number] >> 1];
    }
    return found as I[];
  }

  contents(): object {
    const { domain } = this;
    return {
      domain,
      items: this.#items,
      order: this.#order,
      spans: this.#spans,
      cuts: this.#sorted,
    };
  }
}

function fillSpans(spans: Float64Array, ends: Float64Array, order: Float64Array): Float64Array {
  for (let i = 0; i < order.length; i++) {
    const lower = order[i] | 0;
    spans[2 * i] = ends[lower];
    spans[2 * i + 1] = ends[lower + 1];
  }
  return spans;
}

/** The cuts in order, and the place of each among them, from 1. */
function placesOf(ranges: CutList): { sorted: CutList; places: Float64Array } {
  const places = new Float64Array(ranges.length);
  const all = places.map((_, i) => i);
  const { cuts, indices } = sortCuts(ranges, all);
  indices.forEach((index, place) => (places[index] = place + 1));
  return { sorted: cuts, places };
}
