import { refuse } from '@spanwise/range-core/internal/checks';

interface Signal {
  /** Does nothing. It is read by every query, and replaced by every edit. */
  listen: () => void;
}

/**
 * Holds the store of a collection, so that the collection works inside a `Proxy`. A closure keeps
 * the store itself from being wrapped. A framework such as Vue, which watches the properties of
 * plain objects, sees the signal instead.
 */
export class Tracked<Store> {
  /** The store, for an edit: an effect that only writes must not come to depend on it. */
  peek: () => Store;

  constructor(
    store: Store,
    private readonly signal: Signal = { listen() {} },
  ) {
    this.peek = () => store;
  }

  /** The store, for a query. */
  read(): Store {
    this.signal.listen();
    return this.peek();
  }

  /** Tells whoever has read the store that it was edited. */
  notify(): void {
    this.signal.listen = () => {};
  }

  /** Ends an edit that may have made a new store. */
  commit(store: Store): void {
    this.peek = () => store;
    this.notify();
  }

  /** Holds a view of this store. An edit of either is seen by the readers of both. */
  share(view: Store): Tracked<Store> {
    return new Tracked(view, this.signal);
  }
}

/**
 * Gives a collection its `tracked` store, and one enumerable property, which is what deep equality
 * looks at. `contents` gives plain data that does not depend on the edits that led to it.
 */
export function attach<Owner extends object, Store>(
  owner: Owner,
  tracked: Tracked<Store>,
  contents: (this: Owner) => unknown,
): Owner {
  // A Proxy may return a wrapper only for a property that is configurable.
  Object.defineProperty(owner, 'tracked', { value: tracked, configurable: true });
  return Object.defineProperty(owner, 'contents', { get: contents, enumerable: true });
}

/** What a field-by-field copy of a collection, which `attach` never saw, meets in place of a store. */
export function refuseClone(): never {
  const expected = 'a collection made by its constructor, from or fromJSON';
  return refuse('UNSUPPORTED', expected, 'a copy of its fields');
}
