import type { Steps } from './chunks.js';
import { compareAt, pick } from './column.js';
import { trimCuts } from './cuts.js';
import { lowerIndices, type Ends } from './read-ends.js';
import { sortIndices } from './sort.js';

/** How two values that hold at one place become one; the first was given first. */
export type Combine<V> = (existing: V, incoming: V) => V;

/** Whether two values count as the same. */
export type Equals<V> = (a: V, b: V) => boolean;

/** Whether a map needs no cut between two values, either of which may be a gap. */
export function isSame<V>(equals: Equals<V>, a: V | undefined, b: V | undefined): boolean {
  return a === undefined || b === undefined ? a === b : equals(a, b);
}

/**
 * The steps of a map, from ranges that may overlap, in one sweep over their sorted ends.
 *
 * The values in force are the leaves of a binary tree, in the order given, and each node combines
 * its children. So an end costs log n combinations, however many ranges overlap there.
 */
export function foldRanges<V>(
  ends: Ends,
  values: readonly V[],
  combine: Combine<V>,
  equals: Equals<V>,
): Steps<V | undefined> {
  const { domain } = ends;
  const lowers = lowerIndices(ends);
  // Upper cuts go first, so ranges that only touch are never in force together.
  const unsorted = new Float64Array(lowers.length * 2);
  unsorted.set(lowers.map((index) => index + 1));
  unsorted.set(lowers, lowers.length);
  const events = sortIndices(domain, ends, unsorted);

  const leaves = 2 ** Math.ceil(Math.log2(Math.max(values.length, 1)));
  const tree = new Array<V | undefined>(2 * leaves).fill(undefined);
  const changes: number[] = [];
  const held: (V | undefined)[] = [];
  let current: V | undefined;
  for (let i = 0; i < events.length; i++) {
    const event = events[i];
    setLeaf(tree, leaves + (event >> 1), event & 1 ? undefined : values[event >> 1], combine);
    const isLastHere =
      i + 1 === events.length || compareAt(domain, ends, event, ends, events[i + 1]) < 0;
    if (!isLastHere || isSame(equals, current, tree[1])) continue;
    current = tree[1];
    changes.push(event);
    held.push(current);
  }
  return { ...trimCuts(domain, pick(domain, ends, changes)), values: held };
}

function setLeaf<V>(
  tree: (V | undefined)[],
  leaf: number,
  value: V | undefined,
  combine: Combine<V>,
): void {
  for (let node = leaf; node >= 1 && !Object.is(tree[node], value); node >>= 1) {
    tree[node] = value;
    const sibling = node > 1 ? tree[node ^ 1] : undefined;
    if (sibling === undefined) continue;
    value =
      value === undefined ? sibling : node & 1 ? combine(sibling, value) : combine(value, sibling);
  }
}
