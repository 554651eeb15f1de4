import { ABOVE, BELOW, cut, isInfinite, type Cut, type Key } from './cut.js';
import type { KeyedDomain } from './domain.js';

/** Orders two keys, infinite ones included. */
export function compareKeys(domain: KeyedDomain, a: Key, b: Key): number {
  if (a === b) return 0;
  if (domain.isNumeric) return a < b ? -1 : 1;
  if (isInfinite(a)) return Math.sign(a);
  if (isInfinite(b)) return -Math.sign(b);
  return domain.order(a, b);
}

/** The one ordering that open, closed and unbounded ends share. */
export function compareCuts(domain: KeyedDomain, a: Cut, b: Cut): number {
  return compareKeys(domain, a.key, b.key) || a.side - b.side;
}

/** The one spelling of a cut: in a discrete domain, above 3 is below 4. */
export function normalize(domain: KeyedDomain, place: Cut): Cut {
  if (place.side === BELOW && !isInfinite(place.key)) return place;
  const { min, max } = domain;
  if (place.key === -Infinity && min !== undefined) return cut(min, BELOW);
  if (place.key === Infinity && max !== undefined) return cut(max, ABOVE);
  if (place.side === BELOW) return place;
  const next = domain.next?.(place.key);
  return next === undefined ? place : cut(next, BELOW);
}
