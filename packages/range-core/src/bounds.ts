import {
  BOTTOM,
  compareCuts,
  compareKeys,
  cut,
  isInfinite,
  normalize,
  TOP,
  type Cut,
} from './cut.js';
import { expectSameDomain, isUnset, keyOf, type Key, type Scale } from './domain.js';
import { settleDomain } from './domains/default.js';
import { refuse } from './errors.js';
import { expectArgument } from './guards.js';

/** Where a range keeps its `Bounds`. Registered, so that every copy of a package finds them. */
export const BOUNDS: unique symbol = Symbol.for('spanwise.bounds.1');

/** The data of a range. */
export interface Bounds {
  readonly domain: Scale;
  /** The ends as they were written. */
  readonly begin: Cut;
  readonly end: Cut;
  /** The ends normalized, so that the same members always have the same cuts. */
  readonly lower: Cut;
  readonly upper: Cut;
}

/** The range between two cuts. It is empty unless `begin` is below `end`. */
export function between(domain: Scale, begin: Cut, end: Cut): Bounds {
  return { domain, begin, end, lower: normalize(domain, begin), upper: normalize(domain, end) };
}

/** The empty range that has no position. */
export function nothing(domain: Scale): Bounds {
  return between(domain, TOP, BOTTOM);
}

/** The range of all values. */
export function everything(domain: Scale): Bounds {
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

/** The key of an end that a caller gave: a value of the domain, or an infinity. */
function endKeyOf(domain: Scale, value: unknown): Key {
  return isInfinite(value) ? value : keyOf(domain, value);
}

/** The value of an end, or its infinity. */
export function endValueOf(domain: Scale, { key }: Cut): unknown {
  return isInfinite(key) ? key : domain.fromKey(key);
}

/** Whether keys can be the begin and the end of a range. */
export function areInOrder(domain: Scale, begin: Key, end: Key): boolean {
  return compareKeys(domain, begin, end) <= 0 && begin !== Infinity && end !== -Infinity;
}

/** The range between two values that a caller gave, checked. */
export function fromEnds(
  given: Scale,
  begin: unknown,
  end: unknown,
  beginSide = 0,
  endSide = 0,
): Bounds {
  const domain = settleDomain(settleDomain(given, begin), end);
  const from = endKeyOf(domain, begin);
  const to = endKeyOf(domain, end);
  if (!areInOrder(domain, from, to))
    refuse('REVERSED_RANGE', 'ends in ascending order', [begin, end]);
  return between(domain, cut(from, beginSide), cut(to, endSide));
}

/** The same ends, read in another domain. */
export function inDomain(bounds: Bounds, domain: Scale): Bounds {
  const { domain: own, begin, end } = bounds;
  if (own === domain || isUnset(domain)) return bounds;
  if (own.id === domain.id || begin.key === Infinity) return between(domain, begin, end);
  return fromEnds(domain, endValueOf(own, begin), endValueOf(own, end), begin.side, end.side);
}

/** The bounds of a range object, or `undefined` for anything else. */
export function boundsOf(value: unknown): Bounds | undefined {
  return (value as { [BOUNDS]?: Bounds } | undefined)?.[BOUNDS];
}

/** A range or a half-open pair, read by its ends in `domain`, or in its own if that is unset. */
export function readRange(domain: Scale, value: unknown): Bounds {
  if (Array.isArray(value) && value.length === 2) {
    // Two numeric keys in order are the common case, and need no other check.
    const begin = { key: (domain.isNumeric && domain.toKey(value[0])) as number, side: 0 };
    const end = { key: (domain.isNumeric && domain.toKey(value[1])) as number, side: 0 };
    if (begin.key < end.key) return { domain, begin, end, lower: begin, upper: end };
    return fromEnds(domain, value[0], value[1]);
  }
  const bounds = boundsOf(value);
  expectArgument(bounds, 'a range or a pair [begin, end]', value);
  return inDomain(bounds, domain);
}

/** A range and the argument of one of its methods, both in one domain. */
export function align(own: Bounds, other: unknown): [Bounds, Bounds] {
  expectSameDomain(own.domain, (boundsOf(other) ?? own).domain);
  const bounds = readRange(own.domain, other);
  return [inDomain(own, bounds.domain), bounds];
}

/** A range object of the class with this prototype, around bounds that need no more checks. */
export function wrap<R extends object>(prototype: R, bounds: Bounds): R {
  const range = Object.create(prototype) as R & { [BOUNDS]: Bounds };
  range[BOUNDS] = bounds;
  return range;
}
