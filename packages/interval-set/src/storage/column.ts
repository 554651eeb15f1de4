import {
  compareKeys,
  countBelow,
  cut,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { newNumbers } from './numbers.js';

/** Cuts stored field by field, with no object for each. */
export interface Column {
  /** A typed array wherever the domain maps to numbers. It may be longer than `length`. */
  readonly keys: Float64Array | Key[];
  /** May be left out when every cut lies below its key, as in half-open ranges. */
  readonly sides: Uint8Array | undefined;
  length: number;
}

/** Room for keys of a domain. */
export function newKeys(domain: KeyedDomain, length: number): Column['keys'] {
  return domain.isNumeric ? newNumbers(length) : new Array<Key>(length);
}

/** The side of the cut at an index. */
export function sideAt({ sides }: Column, index: number): number {
  return sides ? sides[index] : 0;
}

/** The cut at an index. */
export function cutAt(column: Column, index: number): Cut {
  return cut(column.keys[index], sideAt(column, index));
}

/** Writes a cut at an index. A column without sides takes only cuts below their key. */
export function put({ keys, sides }: Column, index: number, key: Key, side: number): void {
  keys[index] = key;
  if (sides) sides[index] = side;
}

/** Room for cuts of a domain, sides included. */
export function newColumn(domain: KeyedDomain, length: number): Column {
  return { keys: newKeys(domain, length), sides: new Uint8Array(length), length };
}

/** The cuts at these indices of a column, in that order. */
export function pick(
  domain: KeyedDomain,
  column: Column,
  indices: Float64Array | number[],
): Column {
  const picked = newColumn(domain, indices.length);
  indices.forEach((index, i) => put(picked, i, column.keys[index], sideAt(column, index)));
  return picked;
}

/** Orders the cut at `i` of one column against the cut at `j` of another. */
export function compareAt(domain: KeyedDomain, a: Column, i: number, b: Column, j: number): number {
  return compareKeys(domain, a.keys[i], b.keys[j]) || sideAt(a, i) - sideAt(b, j);
}

/**
 * How many cuts of a sorted column are at or below the cut with this key and side. With the side
 * lowered by one, how many are strictly below it.
 */
export function rank(domain: KeyedDomain, column: Column, key: Key, side: number): number {
  const { keys, length } = column;
  let low = 0;
  let high = length;
  if (domain.isNumeric) {
    low = countBelow(keys as Float64Array, key as number, length);
    if (low === length || keys[low] !== key) return low;
    // A set has at most two cuts at one key.
    if (low + 2 < length && keys[low + 2] !== key) high = low + 2;
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((compareKeys(domain, keys[middle], key) || sideAt(column, middle) - side) > 0)
      high = middle;
    else low = middle + 1;
  }
  return low;
}
