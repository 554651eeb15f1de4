import type { Domain, DomainOptions, RangeLike } from '@spanwise/range-core';
import { functionOf, listOf, optionsOf, quote } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import {
  isEmpty,
  isUnset,
  memberKeyOf,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { preview } from './preview.js';
import { pick, rank, type Column } from './storage/column.js';
import { ReachTree } from './storage/reach-tree.js';
import { lowerIndices, readEnds, type Ends } from './storage/read-ends.js';
import { sortIndices } from './storage/sort.js';

/** An immutable index that finds the items whose range overlaps a range or has a point. */
export class IntervalIndex<T, I> implements Iterable<I> {
  readonly #domain: KeyedDomain;
  readonly #items: I[];
  /** For each span of the tree, twice the index of its item. */
  readonly #order: Int32Array;
  readonly #tree: ReachTree;
  /** All the cuts in order, if they are no plain numbers. The tree then holds their places. */
  readonly #sorted: Column | undefined;

  /** The same as `IntervalIndex.from(items, rangeOf, options)`. */
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>) {
    const given = chosenDomain(optionsOf(options).domain);
    functionOf(rangeOf);
    const list = listOf(items);
    const ends = readEnds(given, list, rangeOf);
    const { domain } = ends;
    const lowers = lowerIndices(ends);
    const spans = new Float64Array(2 * lowers.length);
    const order = sortIndices(domain, ends, lowers, spans);
    let numbers = ends.keys as Float64Array;
    if (!domain.isNumeric || ends.sides) [this.#sorted, numbers] = placesOf(ends);

    this.#domain = domain;
    this.#items = list.slice();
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
    return this.#domain;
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
    if (isUnset(this.#domain)) return this.#search(0, 0, 0, 0);
    const { lower, upper } = bounds;
    return this.#search(lower.key, lower.side, upper.key, upper.side - 1);
  }

  /** The items whose range has the point, in order of begin. */
  containing(point: T): I[] {
    const key = memberKeyOf(this.#domain, point);
    return key === undefined ? [] : this.#search(key, 0, key, 0);
  }

  /** Yields the items in the order in which they were given. */
  [Symbol.iterator](): Iterator<I> {
    return this.#items.values();
  }

  [INSPECT](): string {
    return `IntervalIndex<${this.domain.name}> ${preview(this, this.size, quote)}`;
  }

  /** The items that end above the first cut and begin at or below the second. */
  #search(aboveKey: Key, aboveSide: number, belowKey: Key, belowSide: number): I[] {
    const [domain, sorted] = [this.#domain, this.#sorted];
    const found: unknown[] = sorted
      ? this.#tree.search(
          rank(domain, sorted, aboveKey, aboveSide),
          rank(domain, sorted, belowKey, belowSide),
          true,
        )
      : this.#tree.search(aboveKey as number, belowKey as number, belowSide >= 0);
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
function placesOf(ends: Ends): [sorted: Column, places: Float64Array] {
  const { domain, length } = ends;

  const places = new Float64Array(length);
  const order = sortIndices(
    domain,
    ends,
    places.map((_, i) => i),
  );
  order.forEach((index, place) => (places[index] = place + 1));
  return [pick(domain, ends, order), places];
}
