import {
  ABOVE,
  isEmpty,
  isUnset,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { newKeys, type CutList, type Keys } from './cut-list.js';

/**
 * Checks ranges and pairs, or those that `rangeOf` gives for items, and stores their ends. An empty
 * one gets the lower cut `Infinity`. The domain is `given`, or else that of the first to have one.
 */
export function readRanges<Item>(
  given: KeyedDomain,
  items: readonly Item[],
  rangeOf?: (item: Item) => unknown,
): CutList {
  const rangeAt = (i: number): unknown => (rangeOf ? rangeOf(items[i]) : items[i]);
  // Kept so that `rangeOf` is called once for each item.
  const first: unknown[] = [];
  let domain = given;
  while (isUnset(domain) && first.length < items.length) {
    first.push(rangeAt(first.length));
    domain = readRange(domain, first.at(-1)).domain;
  }

  const length = items.length * 2;
  const keys: Record<number, Key> = newKeys(domain, length);
  let sides: Uint8Array | undefined;
  for (let i = 0; i < length; i += 2) {
    const range = i >> 1 < first.length ? first[i >> 1] : rangeAt(i >> 1);
    // A valid pair needs no objects made for it. Anything else takes the path with every check.
    if (domain.isNumeric && Array.isArray(range) && range.length === 2) {
      const begin = domain.toKey(range[0]) as number;
      const end = domain.toKey(range[1]) as number;
      if (begin < end) {
        keys[i] = begin;
        keys[i + 1] = end;
        continue;
      }
    }
    const bounds = readRange(domain, range);
    const { lower, upper } = bounds;
    keys[i] = isEmpty(bounds) ? Infinity : lower.key;
    keys[i + 1] = upper.key;
    if (lower.side === ABOVE || upper.side === ABOVE) {
      sides ??= new Uint8Array(length);
      sides[i] = lower.side;
      sides[i + 1] = upper.side;
    }
  }
  return { domain, keys: keys as Keys, sides, length };
}

/** The indices of the lower cuts of all ranges that are not empty. */
export function lowerIndices({ keys, length }: CutList): Float64Array {
  const indices = new Float64Array(length / 2);
  let count = 0;
  for (let i = 0; i < length; i += 2) if (keys[i] !== Infinity) indices[count++] = i;
  return indices.subarray(0, count);
}
