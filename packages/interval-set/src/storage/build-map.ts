import { compareAt, pickCuts, type CutList } from './cut-list.js';
import { lowerIndices } from './read-ranges.js';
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
 * The cuts of a map, from ranges that may overlap, in one sweep over their sorted ends.
 *
 * The values in force are the leaves of a binary tree, in the order given, and each node combines
 * its children. So an end costs log n combinations, however many ranges overlap there.
 */
export function buildMapCuts<V>(
  given: CutList,
  values: readonly V[],
  combine: Combine<V>,
  equals: Equals<V>,
): CutList<V | undefined> {
  const lowers = lowerIndices(given);
  // Upper cuts go first, so ranges that only touch are never in force together.
  const unsorted = new Float64Array(lowers.length * 2);
  unsorted.set(lowers.map((index) => index + 1));
  unsorted.set(lowers, lowers.length);
  const events = sortIndices(given, unsorted);

  const leaves = 2 ** Math.ceil(Math.log2(Math.max(values.length, 1)));
  const tree = new Array<V | undefined>(2 * leaves).fill(undefined);
  const changes: number[] = [];
  const held: (V | undefined)[] = [];
  let current: V | undefined;
  for (let i = 0; i < events.length; i++) {
    const event = events[i];
    const range = event >> 1;
    const isUpper = event % 2 === 1;
    setLeaf(tree, leaves + range, isUpper ? undefined : values[range], combine);
    const isLastHere = i + 1 === events.length || compareAt(given, event, given, events[i + 1]) < 0;
    if (!isLastHere || isSame(equals, current, tree[1])) continue;
    current = tree[1];
    changes.push(event);
    held.push(current);
  }
  return { ...pickCuts(given, changes), values: held };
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
    const isSecond = (node & 1) === 1;
    if (value === undefined) value = sibling;
    else value = isSecond ? combine(sibling, value) : combine(value, sibling);
  }
}
