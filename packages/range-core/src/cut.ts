import { unsupported, type Key, type Scale } from './domain.js';
import { exact } from './guards.js';

/** A place between values: just below a key (side 0), just above it (side 1), or beyond them all. */
export interface Cut {
  readonly key: Key;
  readonly side: number;
}

/** Makes a cut. An infinite key has only one side. */
export function cut(key: Key, side: number): Cut {
  return { key, side: isInfinite(key) ? 0 : side };
}

/** The cut below all values. */
export const BOTTOM: Cut = { key: -Infinity, side: 0 };
/** The cut above all values. */
export const TOP: Cut = { key: Infinity, side: 0 };

/** Whether a key or an end lies beyond all values. */
export function isInfinite(key: unknown): key is number {
  return key === Infinity || key === -Infinity;
}

/** Orders two keys, infinite ones included. */
export function compareKeys(domain: Scale, a: Key, b: Key): number {
  if (a === b) return 0;
  if (domain.isNumeric) return a < b ? -1 : 1;
  return isInfinite(a) ? Math.sign(a) : isInfinite(b) ? -Math.sign(b) : domain.order(a, b);
}

/** The one ordering that open, closed and unbounded ends share. */
export function compareCuts(domain: Scale, a: Cut, b: Cut): number {
  return compareKeys(domain, a.key, b.key) || a.side - b.side;
}

/** The one spelling of a cut: in a discrete domain, above 3 is below 4. */
export function normalize(domain: Scale, place: Cut): Cut {
  const { min, max } = domain;
  if (place.key === -Infinity && min !== undefined) return cut(min, 0);
  if (place.key === Infinity && max !== undefined) return cut(max, 1);
  const next = place.side ? domain.next?.(place.key) : undefined;
  return next === undefined ? place : cut(next, 0);
}

/** A cut moved by an amount. */
export function moveCut(domain: Scale, place: Cut, amount: number | bigint): Cut {
  if (isInfinite(place.key)) return place;
  const key = domain.add?.(place.key, amount) ?? unsupported(domain, 'add');
  // Past 2^53, rounding could move two ends onto one another and lose all between them.
  if (domain.isReal && (key as number) - (amount as number) !== place.key) exact(key as number);
  return cut(key, place.side);
}
