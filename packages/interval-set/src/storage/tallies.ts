/** How two values that hold at one place become one; the first was given first. */
export type Combine<V> = (existing: V, incoming: V) => V;

/** Keeps track of the ranges that a sweep is inside, which are numbered as they were given. */
export interface Tally<V> {
  enter(range: number): void;
  leave(range: number): void;
  /** The value that those ranges make; `undefined` if there are none. */
  value(): V | undefined;
}

/** How many ranges there are. */
export class DepthTally implements Tally<number> {
  #depth = 0;

  enter(): void {
    this.#depth++;
  }

  leave(): void {
    this.#depth--;
  }

  value(): number | undefined {
    return this.#depth === 0 ? undefined : this.#depth;
  }
}

/** How many leaves hang from a lowest node. More than two keep the tree small beside the values. */
const LEAVES = 4;

/**
 * The values of the ranges, combined. They are the leaves of a tree, in the order given,
 * and each node combines its children. So an end costs log n combinations, however many ranges
 * overlap there.
 */
export class CombiningTally<V> implements Tally<V> {
  readonly #values: readonly V[];
  readonly #combine: Combine<V>;
  /** The nodes above the leaves. The root is at 1, and the children of `n` at `2n` and `2n + 1`. */
  readonly #nodes: (V | undefined)[];
  readonly #isEntered: Uint8Array;
  #depth = 0;
  /** A range that has met no other so far. It stays out of the tree, having nothing to combine with. */
  #alone: number | undefined;

  constructor(values: readonly V[], combine: Combine<V>) {
    const lowest = 2 ** Math.ceil(Math.log2(Math.max(values.length / LEAVES, 1)));
    this.#values = values;
    this.#combine = combine;
    this.#nodes = new Array<V | undefined>(2 * lowest).fill(undefined);
    this.#isEntered = new Uint8Array(lowest * LEAVES);
  }

  enter(range: number): void {
    if (this.#depth++ === 0) {
      this.#alone = range;
      return;
    }
    if (this.#alone !== undefined) this.#setLeaf(this.#alone, true);
    this.#alone = undefined;
    this.#setLeaf(range, true);
  }

  leave(range: number): void {
    this.#depth--;
    if (range === this.#alone) this.#alone = undefined;
    else this.#setLeaf(range, false);
  }

  value(): V | undefined {
    return this.#alone === undefined ? this.#nodes[1] : this.#values[this.#alone];
  }

  #setLeaf(range: number, isEntered: boolean): void {
    this.#isEntered[range] = Number(isEntered);
    const nodes = this.#nodes;
    const group = Math.floor(range / LEAVES);
    let value: V | undefined;
    for (let leaf = group * LEAVES; leaf < (group + 1) * LEAVES; leaf++) {
      if (this.#isEntered[leaf]) value = this.#join(value, this.#values[leaf]);
    }
    for (let node = nodes.length / 2 + group; !Object.is(nodes[node], value);) {
      nodes[node] = value;
      if (node === 1) return;
      node >>= 1;
      value = this.#join(nodes[2 * node], nodes[2 * node + 1]);
    }
  }

  #join(first: V | undefined, second: V | undefined): V | undefined {
    if (first === undefined) return second;
    return second === undefined ? first : this.#combine(first, second);
  }
}

/** The strongest label among the ranges. */
export class PriorityTally<V> implements Tally<V> {
  readonly #places: readonly number[];
  readonly #counts: Int32Array;
  readonly #labels: CombiningTally<V>;

  /** `places` has, for each range, the index of its label in `priority`. */
  constructor(priority: readonly V[], places: readonly number[]) {
    this.#places = places;
    this.#counts = new Int32Array(priority.length);
    this.#labels = new CombiningTally(priority, (stronger) => stronger);
  }

  enter(range: number): void {
    const place = this.#places[range];
    if (this.#counts[place]++ === 0) this.#labels.enter(place);
  }

  leave(range: number): void {
    const place = this.#places[range];
    if (--this.#counts[place] === 0) this.#labels.leave(place);
  }

  value(): V | undefined {
    return this.#labels.value();
  }
}
