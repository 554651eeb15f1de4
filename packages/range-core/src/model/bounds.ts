import { BOTTOM, isInfinite, TOP, type Cut, type Key } from './cut.js';
import type { KeyedDomain } from './domain.js';
import { compareCuts, compareKeys, normalize } from './order.js';

/** The data of a range. A class, for the same reason as `Cut`. */
export class Bounds {
  declare readonly domain: KeyedDomain;
  /** The ends as they were written. */
  declare readonly begin: Cut;
  declare readonly end: Cut;
  /** The ends normalized, so that the same members always have the same cuts. */
  declare readonly lower: Cut;
  declare readonly upper: Cut;

  /** For cuts that are normalized already, `lower` and `upper` are left out. */
  constructor(domain: KeyedDomain, begin: Cut, end: Cut, lower = begin, upper = end) {
    this.domain = domain;
    this.begin = begin;
    this.end = end;
    this.lower = lower;
    this.upper = upper;
  }
}

/** The range between two cuts. It is empty unless `begin` is below `end`. */
export function between(domain: KeyedDomain, begin: Cut, end: Cut): Bounds {
  return new Bounds(domain, begin, end, normalize(domain, begin), normalize(domain, end));
}

/** The empty range that has no position. */
export function nothing(domain: KeyedDomain): Bounds {
  return between(domain, TOP, BOTTOM);
}

/** The range of all values. */
export function everything(domain: KeyedDomain): Bounds {
  return between(domain, BOTTOM, TOP);
}

/** Whether the range has no members. */
export function isEmpty({ domain, lower, upper }: Bounds): boolean {
  return compareCuts(domain, lower, upper) >= 0;
}

/** Whether the range is empty or has two finite ends. */
export function isBounded(bounds: Bounds): boolean {
  return isEmpty(bounds) || !(isInfinite(bounds.lower.key) || isInfinite(bounds.upper.key));
}

/** The value of an end, or its infinity. */
export function endValueOf(domain: KeyedDomain, { key }: Cut): unknown {
  return domain.isStoredAsNumber || isInfinite(key) ? key : domain.fromKey(key);
}

/** Whether keys can be the begin and the end of a range. */
export function areInOrder(domain: KeyedDomain, begin: Key, end: Key): boolean {
  return compareKeys(domain, begin, end) <= 0 && begin !== Infinity && end !== -Infinity;
}
