import { expectArgument } from '../../checks/guards.js';
import { expectCount } from '../../checks/limits.js';
import type { Bounds } from '../bounds.js';
import type { Key } from '../cut.js';
import type { Stride } from '../domain.js';

/** Makes a class's objects iterable, and gives them newer runtimes' `map`, `take` and the rest. */
export function inheritFromIterators(prototype: object): void {
  const arrayIterator = Object.getPrototypeOf([].values()) as object;
  Object.setPrototypeOf(prototype, Object.getPrototypeOf(arrayIterator) as object);
}

/** What a source has at 0, 1, 2 and so on. A generator would take several times as long a step. */
class IndexIterator<Item, V> implements Iterator<V> {
  private index = 0;

  constructor(
    private readonly source: { at(index: number): Item | undefined },
    private readonly convert: ((item: Item) => V) | undefined,
  ) {}

  next(): IteratorResult<V> {
    const item = this.index < 0 ? undefined : this.source.at(this.index++);
    const done = item === undefined;
    if (done) this.index = -1;
    // With one result object for both cases, the engine need not allocate it.
    const value = !done && this.convert ? this.convert(item) : item;
    return { value, done } as IteratorResult<V>;
  }

  return(value?: unknown): IteratorResult<V> {
    this.index = -1;
    return { value, done: true };
  }
}
inheritFromIterators(IndexIterator.prototype);

/** What `at` gives for 0, 1, 2 and so on until `undefined`, afresh on every pass. */
export function sequence<V>(at: (index: number) => V | undefined): Iterable<V> {
  return { [Symbol.iterator]: () => new IndexIterator<V, V>({ at }, undefined) };
}

/** The values that a walk visits. */
export function valuesOf<T>({ domain }: Pick<Bounds, 'domain'>, stride: Stride): Iterable<T> {
  const convert = domain.isStoredAsNumber ? undefined : (key: Key): T => domain.fromKey(key) as T;
  return { [Symbol.iterator]: () => new IndexIterator(stride, convert) };
}

/** The first `count` items, or all of them if there are fewer. */
export function take<V>(items: Iterable<V>, count: number): V[] {
  expectArgument(Number.isInteger(count) && count >= 0, 'a count from 0', count);
  expectCount(count);
  const taken: V[] = [];
  if (count === 0) return taken;
  for (const item of items) {
    taken.push(item);
    if (taken.length === count) break;
  }
  return taken;
}
