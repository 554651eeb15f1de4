import sortedBtree from 'sorted-btree';
import type { Pair } from './input.js';

// A CommonJS package whose class is its `default` property.
const BTree = (sortedBtree as unknown as { default: typeof sortedBtree }).default;

/** The difference of two sorted lists of pairs, by the loop that one would write by hand. */
export function subtractPairs(a: readonly Pair[], b: readonly Pair[]): Pair[] {
  const result: Pair[] = [];
  let j = 0;
  for (const pair of a) {
    let begin = pair[0];
    while (j < b.length && b[j][1] <= begin) j++;
    for (let k = j; k < b.length && b[k][0] < pair[1]; k++) {
      if (b[k][0] > begin) result.push([begin, b[k][0]]);
      begin = b[k][1];
    }
    if (begin < pair[1]) result.push([begin, pair[1]]);
  }
  return result;
}

/** A set of ranges on sorted-btree, from each begin to its end. */
export class TreeSet {
  readonly #tree: InstanceType<typeof BTree<number, number>>;
  readonly #reused: Pair = [0, 0];

  constructor(pairs: Pair[] = []) {
    this.#tree = new BTree<number, number>(pairs, (a, b) => a - b);
  }

  has(value: number): boolean {
    const pair = this.#tree.getPairOrNextLower(value, this.#reused);
    return pair !== undefined && value < pair[1];
  }

  add([begin, end]: Pair): void {
    const before = this.#tree.getPairOrNextLower(begin, this.#reused);
    const from = before && before[1] >= begin ? before[0] : begin;
    const last = this.#tree.getPairOrNextLower(end, this.#reused);
    const to = last ? Math.max(last[1], end) : end;
    if (last && last[0] > from) this.#tree.deleteRange(from, end, true);
    this.#tree.set(from, to);
  }

  delete([begin, end]: Pair): void {
    const last = this.#tree.nextLowerPair(end, this.#reused);
    if (!last || last[1] <= begin) return;
    const [lastBegin, lastEnd] = last;
    const before = lastBegin < begin ? last : this.#tree.nextLowerPair(begin, this.#reused);
    if (before && before[1] > begin) this.#tree.set(before[0], begin);
    if (lastBegin >= begin) this.#tree.deleteRange(begin, end, false);
    if (lastEnd > end) this.#tree.set(end, lastEnd);
  }

  toPairs(): Pair[] {
    return this.#tree.toArray();
  }
}
