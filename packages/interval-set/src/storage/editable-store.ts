import {
  BELOW,
  isEmpty,
  isUnset,
  type Bounds,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { ChunkedCutList } from './chunked-cut-list.js';
import { justBefore, trimCuts, type CutList } from './cut-list.js';
import { INSIDE, regionAfter, settleCuts, type Region } from './set-cuts.js';
import { segmentBetween, sideTowards, type Segment, type SetStore } from './set-store.js';

/** The members of a mutable set, or a live view of them. */
export interface EditableStore extends SetStore {
  /** Whether the value with this key is a member. */
  has(key: Key): boolean;
  /** Refuses if a range cannot be moved into a region. */
  check(bounds: Bounds, region: Region): void;
  /** Moves every value of a checked range into a region. */
  paint(bounds: Bounds, region: Region): void;
  /** Takes on a domain, if there is none yet. */
  settle(domain: KeyedDomain): void;
}

/** The store that holds the members itself. */
export class ChunkedStore implements EditableStore {
  #list: ChunkedCutList;
  /** The last snapshot, until the next edit. */
  #snapshot: CutList | undefined;

  constructor(cuts: CutList) {
    this.#list = new ChunkedCutList(cuts);
  }

  get domain(): KeyedDomain {
    return this.#list.domain;
  }

  get size(): number {
    return this.#list.length / 2;
  }

  cuts(): CutList {
    return (this.#snapshot ??= trimCuts(this.#list.flatten()));
  }

  has(key: Key): boolean {
    return regionAfter(this.#list.seek(key, BELOW)) === INSIDE;
  }

  segmentAt(place: Cut, direction: number): Segment {
    const list = this.#list;
    const at = list.seek(place.key, sideTowards(place, direction));
    return segmentBetween(this.domain, list.cutBefore(at), list.cutAfter(at), regionAfter(at));
  }

  check(): void {
    // Every range can be filled and cleared.
  }

  paint(bounds: Bounds, region: Region): void {
    if (isEmpty(bounds)) return;
    const { lower, upper } = bounds;
    const from = this.#list.seek(lower.key, justBefore(lower.side));
    const to = this.#list.seekOn(from, upper.key, upper.side);
    this.#list.replace(from, to, newEnds(bounds, region, regionAfter(from), regionAfter(to)));
    this.#snapshot = undefined;
  }

  settle(domain: KeyedDomain): void {
    if (!isUnset(this.domain) || isUnset(domain)) return;
    this.#snapshot = settleCuts(this.cuts(), domain);
    this.#list = new ChunkedCutList(this.#snapshot);
  }
}

/** An end becomes a cut only where the set beyond it differs from what is painted. */
function newEnds({ lower, upper }: Bounds, painted: Region, before: Region, after: Region): Cut[] {
  if (before === painted) return after === painted ? [] : [upper];
  return after === painted ? [lower] : [lower, upper];
}
