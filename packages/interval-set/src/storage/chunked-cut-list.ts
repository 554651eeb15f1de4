import {
  ABOVE,
  compareKeys,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { countUpTo, cutAt, newKeys, putCut, sideAt, CutList } from './cut-list.js';

// An edit moves at most one chunk's cuts. The slack keeps edits from splitting and joining in turn.
const CAPACITY = 256;
const FILL = 240;
const LEAST = 48;

/** A place in a `ChunkedCutList`, good until its next edit: the index of a chunk, then an offset. */
export type Position = number;
const OFFSET_BITS = 9;
const chunkOf = (position: Position): number => position >> OFFSET_BITS;
const offsetOf = (position: Position): number => position & ((1 << OFFSET_BITS) - 1);

/**
 * A sorted list of cuts that can be edited anywhere. If edits keep its length even, they keep
 * each chunk's even too, so a position is odd just where it lies inside a range of a set.
 */
export class ChunkedCutList<V = unknown> {
  readonly domain: KeyedDomain;
  /** How many cuts there are. */
  length: number;
  readonly #hasValues: boolean;
  /** Sides are stored, and moved, only once there is a cut above its key. */
  #hasSides: boolean;
  #chunks: CutList<V>[];
  /** The first cut of every chunk but the first. */
  #heads: CutList<V>;

  constructor(cuts: CutList<V>) {
    this.domain = cuts.domain;
    this.length = cuts.length;
    this.#hasValues = cuts.values !== undefined;
    this.#hasSides = cuts.sides !== undefined;
    this.#chunks = this.#divide(cuts);
    this.#heads = this.#headsOf(this.#chunks.slice(1));
  }

  /** The position after all cuts at or below this one; with `justBefore(side)`, before it. */
  seek(key: Key, side: number): Position {
    const chunk = countUpTo(this.#heads, key, side);
    return (chunk << OFFSET_BITS) + countUpTo(this.#chunks[chunk], key, side);
  }

  /** `seek` for a cut that is not before a known position, and most often just after it. */
  seekOn(from: Position, key: Key, side: number): Position {
    const { keys, length } = this.#chunks[chunkOf(from)];
    const start = offsetOf(from);
    for (let i = start; i < length && i < start + 3; i++) {
      const order = compareKeys(this.domain, keys[i], key);
      if (order > 0) return from + i - start;
      if (order === 0) break;
    }
    return this.seek(key, side);
  }

  /** The cut before a position, if there is one. */
  cutBefore(position: Position): Cut | undefined {
    return position ? cutAt(this.#chunks[chunkOf(position)], offsetOf(position) - 1) : undefined;
  }

  /** The cut after a position, if there is one. */
  cutAfter(position: Position): Cut | undefined {
    const index = chunkOf(position);
    const chunk = this.#chunks[index];
    if (offsetOf(position) < chunk.length) return cutAt(chunk, offsetOf(position));
    return index < this.#heads.length ? cutAt(this.#heads, index) : undefined;
  }

  /** The value of the cut before a position, if there is one. */
  valueBefore(position: Position): V | undefined {
    return position ? this.#chunks[chunkOf(position)].values?.[offsetOf(position) - 1] : undefined;
  }

  /** Calls `visit` for each cut between two positions. */
  forEach(from: Position, to: Position, visit: (place: Cut, value: V) => void): void {
    for (let index = chunkOf(from), i = offsetOf(from); index <= chunkOf(to); index++, i = 0) {
      const chunk = this.#chunks[index];
      const end = index === chunkOf(to) ? offsetOf(to) : chunk.length;
      for (; i < end; i++) visit(cutAt(chunk, i), chunk.values?.[i] as V);
    }
  }

  /** How many cuts have a value. */
  countValues(): number {
    let count = 0;
    for (const { values = [] } of this.#chunks) {
      for (const value of values) if (value !== undefined) count++;
    }
    return count;
  }

  /** A copy of all the cuts as one list. */
  flatten(): CutList<V> {
    const all = this.#newChunk(this.length);
    // An array that grew by itself would at one moment take more than twice the room.
    if (this.#hasValues) all.values = new Array<V>(this.length);
    for (const chunk of this.#chunks) append(all, chunk, 0, chunk.length);
    return all;
  }

  /** Adds a cut of a map, which lies above all the others. */
  push(key: Key, side: number, value: V): void {
    if (side === ABOVE && !this.#hasSides) this.#addSides();
    const chunks = this.#chunks;
    const last = chunks.length - 1;
    const isFull = chunks[last].length >= FILL;
    const chunk = isFull ? this.#newChunk(CAPACITY) : chunks[last];
    putCut(chunk, chunk.length++, key, side);
    chunk.values?.push(value);
    this.length++;
    if (!isFull) return;
    // An array that grew by itself keeps a third more room than it needs.
    chunks[last].values = chunks[last].values?.slice();
    chunks.push(chunk);
    this.#replaceHeads(last, last, [chunks[last], chunk]);
  }

  /** Replaces the cuts between two positions. */
  replace(from: Position, to: Position, cuts: readonly Cut[], values?: readonly V[]): void {
    for (let i = 0; i < cuts.length && !this.#hasSides; i++) {
      if (cuts[i].side === ABOVE) this.#addSides();
    }
    if (from === to && !cuts.length) return;
    const chunk = this.#chunks[chunkOf(from)];
    const growth = cuts.length - (to - from);
    const length = chunk.length + growth;
    const fits = length <= CAPACITY && (length >= LEAST || this.#chunks.length === 1);
    if (chunkOf(from) !== chunkOf(to) || !fits) return this.#replaceChunks(from, to, cuts, values);
    // Only in the first chunk can a position have offset 0, so no head changes.
    const start = offsetOf(from);
    makeRoom(chunk, start, offsetOf(to), cuts.length);
    for (let i = 0; i < cuts.length; i++) putCut(chunk, start + i, cuts[i].key, cuts[i].side);
    if (values) chunk.values?.splice(start, to - from, ...values);
    this.length += growth;
  }

  /** `replace` for an edit that spans chunks, or leaves one too full or too empty. */
  #replaceChunks(from: Position, to: Position, cuts: readonly Cut[], values?: readonly V[]): void {
    const chunks = this.#chunks;
    let first = chunkOf(from);
    let last = chunkOf(to);
    const head = chunks[first];
    const tail = chunks[last];
    if (offsetOf(from) + cuts.length + tail.length - offsetOf(to) < LEAST) {
      if (last + 1 < chunks.length) last++;
      else if (first > 0) first--;
    }
    const joined = this.#newChunk(offsetOf(from) + cuts.length + tail.length + CAPACITY);
    if (chunks[first] !== head) append(joined, chunks[first], 0, chunks[first].length);
    append(joined, head, 0, offsetOf(from));
    cuts.forEach(({ key, side }, i) => {
      putCut(joined, joined.length++, key, side);
      if (values) joined.values?.push(values[i]);
    });
    append(joined, tail, offsetOf(to), tail.length);
    if (chunks[last] !== tail) append(joined, chunks[last], 0, chunks[last].length);

    const fresh = this.#divide(joined);
    for (let i = first; i <= last; i++) this.length -= chunks[i].length;
    this.length += joined.length;
    // Spreading a very long list into a call would overflow the stack.
    if (fresh.length < CAPACITY) chunks.splice(first, last - first + 1, ...fresh);
    else this.#chunks = chunks.slice(0, first).concat(fresh, chunks.slice(last + 1));
    this.#replaceHeads(first, last, fresh);
  }

  // The head of the first chunk replaced stays as it was.
  #replaceHeads(first: number, last: number, fresh: CutList<V>[]): void {
    const heads = this.#heads;
    if (this.#chunks.length > heads.keys.length) {
      this.#heads = this.#headsOf(this.#chunks.slice(1));
      return;
    }
    makeRoom(heads, first, last, fresh.length - 1);
    for (let i = 1; i < fresh.length; i++) {
      putCut(heads, first + i - 1, fresh[i].keys[0], sideAt(fresh[i], 0));
    }
  }

  #addSides(): void {
    this.#hasSides = true;
    for (const chunk of [this.#heads, ...this.#chunks])
      chunk.sides = new Uint8Array(chunk.keys.length);
  }

  #headsOf(chunks: CutList<V>[]): CutList<V> {
    const heads = this.#newChunk(2 * chunks.length + 2);
    for (const chunk of chunks) putCut(heads, heads.length++, chunk.keys[0], sideAt(chunk, 0));
    return heads;
  }

  /** Deals cuts evenly into as many chunks as they need, and at least one. */
  #divide(cuts: CutList<V>): CutList<V>[] {
    const count = Math.max(Math.ceil(cuts.length / FILL), 1);
    const edge = (i: number): number =>
      i === count ? cuts.length : 2 * Math.round((cuts.length * i) / count / 2);
    return Array.from({ length: count }, (_, i) => {
      const chunk = this.#newChunk(CAPACITY);
      append(chunk, cuts, edge(i), edge(i + 1));
      return chunk;
    });
  }

  #newChunk(capacity: number): CutList<V> {
    const keys = newKeys(this.domain, capacity);
    const sides = this.#hasSides ? new Uint8Array(capacity) : undefined;
    return new CutList<V>(this.domain, keys, sides, 0, this.#hasValues ? [] : undefined);
  }
}

/** Moves the cuts from `to` on, so that `count` of them fit from `from`. */
function makeRoom<V>(chunk: CutList<V>, from: number, to: number, count: number): void {
  if (from + count === to) return;
  chunk.keys.copyWithin(from + count, to, chunk.length);
  chunk.sides?.copyWithin(from + count, to, chunk.length);
  chunk.length += from + count - to;
}

function append<V>(target: CutList<V>, source: CutList<V>, from: number, to: number): void {
  const { keys, sides, values, length } = target;
  if (keys instanceof Float64Array)
    keys.set((source.keys as Float64Array).subarray(from, to), length);
  else for (let i = from; i < to; i++) keys[length + i - from] = source.keys[i];
  if (source.sides) sides?.set(source.sides.subarray(from, to), length);
  if (values) for (let i = from; i < to; i++) values[length + i - from] = source.values?.[i] as V;
  target.length += to - from;
}
