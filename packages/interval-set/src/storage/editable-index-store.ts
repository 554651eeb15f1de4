import {
  isEmpty,
  isUnset,
  type Bounds,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import type { IndexStore } from './index-store.js';
import { collect, insert, ItemNode, remove } from './item-tree.js';

/** The store of an index that can be edited. */
export class EditableIndexStore<I> implements IndexStore<I> {
  domain: KeyedDomain;
  size = 0;
  #tree: ItemNode<I> | undefined;
  /** The node that each item was last added with. One whose range is empty is not in the tree. */
  readonly #latest = new Map<I, ItemNode<I>>();
  #added = 0;

  constructor(domain: KeyedDomain) {
    this.domain = domain;
  }

  has(item: I): boolean {
    return this.#latest.has(item);
  }

  /** Adds an item whose range has been read in this domain, or settles it. */
  add(item: I, bounds: Bounds): void {
    const node = new ItemNode(item, this.#added++, bounds, this.#latest.get(item));
    if (!isEmpty(bounds)) this.#tree = insert(bounds.domain, this.#tree, node);
    if (isUnset(this.domain)) this.domain = bounds.domain;
    this.#latest.set(item, node);
    this.size++;
  }

  /** Undoes the last `add` of an item, if there was one. */
  delete(item: I): boolean {
    const node = this.#latest.get(item);
    if (!node) return false;
    this.#tree = remove(this.domain, this.#tree, node);
    if (node.earlier) this.#latest.set(item, node.earlier);
    else this.#latest.delete(item);
    this.size--;
    return true;
  }

  clear(): void {
    this.#tree = undefined;
    this.#latest.clear();
    this.size = 0;
  }

  items(): I[] {
    return this.#nodes().map((node) => node.item);
  }

  search(fromKey: Key, fromSide: number, toKey: Key, toSide: number): I[] {
    const found: I[] = [];
    collect(this.domain, this.#tree, { fromKey, fromSide, toKey, toSide }, found);
    return found;
  }

  contents(): object {
    const entries = this.#nodes().map(({ item, lowerKey, lowerSide, upperKey, upperSide }) => ({
      item,
      cuts: [lowerKey, lowerSide, upperKey, upperSide],
    }));
    return { domain: this.domain, entries };
  }

  #nodes(): ItemNode<I>[] {
    const nodes: ItemNode<I>[] = [];
    for (const latest of this.#latest.values()) {
      for (let node: ItemNode<I> | undefined = latest; node; node = node.earlier) nodes.push(node);
    }
    return nodes.sort((a, b) => a.serial - b.serial);
  }
}
