import type { Domain, DomainOptions, RangeLike } from '@spanwise/range-core';
import {
  chosenDomain,
  functionOf,
  INSPECT,
  isEmpty,
  isUnset,
  listOf,
  memberKeyOf,
  optionsOf,
  quote,
  readRange,
  type Key,
  type Scale,
} from '@spanwise/range-core/internal';
import { preview } from './preview.js';
import { newKeys, rank, sideAt, type Column } from './storage/column.js';
import { lowerIndices, readEnds, type Ends } from './storage/read-ends.js';
import { sortIndices } from './storage/sort.js';

const BLOCK_BITS = 4;

/** An immutable index that finds the items whose range overlaps a range or has a point. */
export class IntervalIndex<T, I> implements Iterable<I> {
  readonly #domain: Scale;
  /** Sorted by lower cut, with the items of empty ranges last. */
  readonly #items: I[];
  readonly #lowers: Column;
  /** Level 0 scores how far each item reaches; each further level has the maxima of its blocks. */
  readonly #reach: Float64Array[];
  /** The sorted upper cuts, if they are no plain numbers and so are scored by their place. */
  readonly #uppers: Column | undefined;

  /** The same as `IntervalIndex.from(items, rangeOf, options)`. */
  constructor(items: Iterable<I>, rangeOf: (item: I) => RangeLike<T>, options?: DomainOptions<T>) {
    const given = chosenDomain(optionsOf(options).domain);
    functionOf(rangeOf);
    const list = listOf(items);
    const ends = readEnds(
      given,
      list.map((item) => rangeOf(item)),
    );
    const { domain } = ends;
    const order = sortIndices(domain, ends, lowerIndices(ends));
    this.#domain = domain;
    this.#lowers = gather(ends, order, 0);
    this.#items = new Array<I>(list.length);
    for (let i = 0; i < order.length; i++) this.#items[i] = list[order[i] >> 1];
    for (let i = 0, next = order.length; next < list.length; i++) {
      if (ends.keys[2 * i] === Infinity) this.#items[next++] = list[i];
    }

    const uppers = gather(ends, order, 1);
    let scores = uppers.keys as Float64Array;
    if (!domain.isNumeric || uppers.sides) {
      const byUpper = sortIndices(
        domain,
        uppers,
        order.map((_, i) => i),
      );
      this.#uppers = gather({ ...uppers, domain }, byUpper, 0);
      scores = new Float64Array(order.length);
      byUpper.forEach((item, place) => (scores[item] = place + 1));
    }
    this.#reach = [scores];
    while (scores.length > 1 << BLOCK_BITS) this.#reach.push((scores = blockMaxima(scores)));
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

  /** Yields the items in order of begin, and then those whose range is empty. */
  [Symbol.iterator](): Iterator<I> {
    return this.#items.values();
  }

  [INSPECT](): string {
    return `IntervalIndex<${this.domain.name}> ${preview(this, this.size, quote)}`;
  }

  /** The items that end above the first cut and begin at or below the second. */
  #search(aboveKey: Key, aboveSide: number, belowKey: Key, belowSide: number): I[] {
    const count = rank(this.#domain, this.#lowers, belowKey, belowSide);
    const score = this.#uppers ? rank(this.#domain, this.#uppers, aboveKey, aboveSide) : aboveKey;
    const found: I[] = [];
    if (count) this.#collect(this.#reach.length - 1, 0, count - 1, score as number, found);
    return found;
  }

  // A block is entered only if something in it reaches far enough, so long items cost no scan.
  #collect(level: number, block: number, lastItem: number, score: number, found: I[]): void {
    const reach = this.#reach[level];
    const last = Math.min(((block + 1) << BLOCK_BITS) - 1, lastItem >> (level * BLOCK_BITS));
    for (let i = block << BLOCK_BITS; i <= last; i++) {
      if (reach[i] <= score) continue;
      if (level) this.#collect(level - 1, i, lastItem, score, found);
      else found.push(this.#items[i]);
    }
  }
}

function gather(ends: Ends, order: Float64Array, offset: number): Column {
  const { length } = order;
  const keys = newKeys(ends.domain, length);
  const sides = ends.sides && new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    keys[i] = ends.keys[order[i] + offset];
    if (sides) sides[i] = sideAt(ends, order[i] + offset);
  }
  return { keys, sides, length };
}

function blockMaxima(scores: Float64Array): Float64Array {
  const maxima = new Float64Array(((scores.length - 1) >> BLOCK_BITS) + 1).fill(-Infinity);
  for (let i = 0; i < scores.length; i++) {
    if (scores[i] > maxima[i >> BLOCK_BITS]) maxima[i >> BLOCK_BITS] = scores[i];
  }
  return maxima;
}
