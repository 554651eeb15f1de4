import type { Domain, DomainOptions, RangeLike } from '@spanwise/range-core';
import { functionOf, optionsOf, quote } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import {
  ABOVE,
  BELOW,
  isEmpty,
  isUnset,
  memberKeyOf,
  shownDomain,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { preview } from './preview.js';
import { countUpTo, justBefore, type CutList } from './storage/cut-list.js';
import { ReachTree } from './storage/reach-tree.js';
import { forEachItem, lowerIndices, RangeList } from './storage/range-list.js';
import { sortCuts } from './storage/sort.js';

/** An immutable index that finds the items whose range overlaps a range or has a point. */
export class IntervalIndex<T, I> implements Iterable<I> {
  readonly #domain: KeyedDomain;
  readonly #items: I[];
  /** For each span of the tree, twice the index of its item. */
  readonly #order: Int32Array;
  readonly #tree: ReachTree;
  /** All the cuts in order, if they are no plain numbers. The tree then holds their places. */
  readonly #sorted: CutList | undefined;

  /** The same as `IntervalIndex.from(items, rangeOf, options)`. */
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>) {
    const given = chosenDomain(optionsOf(options).domain);
    functionOf(rangeOf);
    const list: I[] = [];
    const ends = new RangeList(given, items);
    forEachItem(items, (item) => {
      list.push(item);
      ends.add(rangeOf(item));
    });
    const { domain } = ends;
    const lowers = lowerIndices(ends);
    const spans = new Float64Array(2 * lowers.length);
    const order = sortCuts(ends, lowers, spans).indices;
    let numbers = ends.keys as Float64Array;
    if (!domain.isNumeric || ends.sides) {
      const { sorted, places } = placesOf(ends);
      this.#sorted = sorted;
      numbers = places;
    }

    this.#domain = domain;
    this.#items = list;
    this.#order = new Int32Array(order);
    this.#tree = new ReachTree(fillSpans(spans, numbers, order));
  }

  /** Indexes every item, duplicates too, by the range or half-open pair that `rangeOf` gives. */
  static from<T, I>(
    this: void,
    items: Iterable<I>,
    rangeOf: (item: I) => RangeLike<T>,
    options?: DomainOptions<T>,
  ): IntervalIndex<T, I> {
    return new IntervalIndex(items, rangeOf, options);
  }

  /** The domain of the ranges. */
  get domain(): Domain<T> {
    return shownDomain(this.#domain);
  }

  /** How many items there are. */
  get size(): number {
    return this.#items.length;
  }

  /** Whether there are no items. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** The items whose range has a member in common with this one, in order of begin. */
  overlapping(range: RangeLike<T>): I[] {
    const bounds = readRange(this.#domain, range);
    if (isEmpty(bounds)) return [];
    // With no domain, every item that is not empty has all values.
    if (isUnset(this.#domain)) return this.#search(0, BELOW, 0, ABOVE);
    const { lower, upper } = bounds;
    return this.#search(lower.key, lower.side, upper.key, upper.side);
  }

  /** The items whose range has the point, in order of begin. */
  containing(point: T): I[] {
    const key = memberKeyOf(this.#domain, point);
    return key === undefined ? [] : this.#search(key, BELOW, key, ABOVE);
  }

  /** Yields the items in the order in which they were given. */
  [Symbol.iterator](): Iterator<I> {
    return this.#items.values();
  }

  [INSPECT](): string {
    return `IntervalIndex<${this.domain.name}> ${preview(this, this.size, quote)}`;
  }

  /** The items that end above the first cut and begin below the second. */
  #search(fromKey: Key, fromSide: number, toKey: Key, toSide: number): I[] {
    const sorted = this.#sorted;
    const found: unknown[] = sorted
      ? this.#tree.search(
          countUpTo(sorted, fromKey, fromSide),
          countUpTo(sorted, toKey, justBefore(toSide)),
          ABOVE,
        )
      : this.#tree.search(fromKey as number, toKey as number, toSide);
    // Fetched in a loop of their own, the scattered items load side by side.
    for (let i = 0; i < found.length; i++)
      found[i] = this.#items[this.#order[found[i] as number] >> 1];
    return found as I[];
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
function placesOf(ends: CutList): { sorted: CutList; places: Float64Array } {
  const places = new Float64Array(ends.length);
  const indices = places.map((_, i) => i);
  const sorted = sortCuts(ends, indices);
  sorted.indices.forEach((index, place) => (places[index] = place + 1));
  return { sorted, places };
}
