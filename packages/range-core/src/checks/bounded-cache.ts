/**
 * A cache that empties itself when it is full. That bounds its memory, and unlike a cache that
 * drops its oldest entry, it adds nothing to the cost of a hit.
 */
export class BoundedCache<K, V> {
  private readonly entries = new Map<K, V>();

  constructor(private readonly capacity: number) {}

  get(key: K): V | undefined {
    return this.entries.get(key);
  }

  /** Stores a value and returns it. */
  remember(key: K, value: V): V {
    if (this.entries.size >= this.capacity) this.entries.clear();
    this.entries.set(key, value);
    return value;
  }
}
