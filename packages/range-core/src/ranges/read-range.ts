import { DAY_MS } from '../calendar/civil.js';
import { clockOfZone, MAX_INSTANT, type ZoneRules } from '../calendar/clock.js';
import { formatDay, readDay } from '../calendar/iso-day.js';
import { refuse } from '../checks/errors.js';
import { expectArgument } from '../checks/guards.js';
import { days } from '../domains/days.js';
import { settleDomain } from '../domains/default.js';
import { convertKey, inFineEnoughDomain } from '../domains/mixing.js';
import { strings } from '../domains/strings.js';
import { areInOrder, between, Bounds, endValueOf } from '../model/bounds.js';
import { BELOW, cut, Cut, isInfinite, type Key } from '../model/cut.js';
import {
  expectSameDomain,
  isOfInstants,
  isUnset,
  keyOf,
  type KeyedDomain,
} from '../model/domain.js';

/**
 * Where a range keeps its `Bounds`, in every copy of a package. It is a string, since tools that
 * compare objects field by field overlook symbols.
 */
export const BOUNDS = 'spanwise.bounds.2';

/** The key of an end that a caller gave: a value of the domain, or an infinity. */
function endKeyOf(domain: KeyedDomain, value: unknown): Key {
  return isInfinite(value) ? value : keyOf(domain, value);
}

/** The range between two values that a caller gave, checked. */
export function fromEnds(
  given: KeyedDomain,
  begin: unknown,
  end: unknown,
  beginSide = BELOW,
  endSide = BELOW,
): Bounds {
  const domain = settleDomain(settleDomain(given, begin), end);
  const from = endKeyOf(domain, begin);
  const to = endKeyOf(domain, end);
  if (!areInOrder(domain, from, to))
    refuse('REVERSED_RANGE', 'ends in ascending order', [begin, end]);
  return between(domain, cut(from, beginSide), cut(to, endSide));
}

/** The range in a domain of days, if it is one of days. So is text that names two days. */
export function asDays(bounds: Bounds): Bounds | undefined {
  const { domain, begin, end } = bounds;
  if (domain.epochUnit === 'day') return bounds;
  if (domain.id !== (strings as KeyedDomain).id) return undefined;
  const isDay = ({ key }: Cut): boolean => isInfinite(key) || readDay(key as string) !== undefined;
  return isDay(begin) && isDay(end) ? inDomain(bounds, days as KeyedDomain) : undefined;
}

/** A range of days as the instants from the first one's midnight to the end of the last. */
export function wholeDaysIn(
  domain: KeyedDomain,
  zone: ZoneRules,
  { lower, upper }: Bounds,
): Bounds {
  const clock = clockOfZone(zone);
  const midnightAt = (place: Cut): Cut => {
    if (isInfinite(place.key)) return place;
    const day = (place.key as number) + place.side;
    const isHeld = Math.abs(day * DAY_MS) <= MAX_INSTANT;
    const midnight = new Date(isHeld ? clock.firstReaching(day * DAY_MS) : NaN);
    const key = domain.toKey(midnight);
    return cut(key ?? refuse('OUT_OF_RANGE', 'days that a Date can hold', formatDay(day)), BELOW);
  };
  return between(domain, midnightAt(lower), midnightAt(upper));
}

/** The same ends, read in another domain. Among the instants of a zone, days are covered whole. */
export function inDomain(bounds: Bounds, domain: KeyedDomain): Bounds {
  const { domain: own, begin, end } = bounds;
  if (own === domain || isUnset(domain)) return bounds;
  if (own.id === domain.id || begin.key === Infinity) return between(domain, begin, end);
  if (isOfInstants(own) && isOfInstants(domain)) {
    const convert = ({ key, side }: Cut): Cut => cut(convertKey(own, domain, key), side);
    return between(domain, convert(begin), convert(end));
  }
  const ofDays = domain.zone && asDays(bounds);
  if (ofDays) return wholeDaysIn(domain, domain.zone, ofDays);
  return fromEnds(domain, endValueOf(own, begin), endValueOf(own, end), begin.side, end.side);
}

/** The bounds of a range object, or `undefined` for anything else. */
export function boundsOf(value: unknown): Bounds | undefined {
  return (value as { [BOUNDS]?: Bounds } | undefined)?.[BOUNDS];
}

function readPair(domain: KeyedDomain, first: unknown, second: unknown, endSide: number): Bounds {
  // Two numeric keys in order are the common case, and need no other check.
  if (domain.isNumeric && endSide === BELOW) {
    const begin = domain.toKey(first) as number;
    const end = domain.toKey(second) as number;
    if (begin < end) return new Bounds(domain, new Cut(begin, BELOW), new Cut(end, BELOW));
  }
  // A database says "no end" with null. `undefined` is more often a misspelt field, and is refused.
  const begin = first === null ? -Infinity : first;
  const end = second === null ? Infinity : second;
  const bounds = fromEnds(domain, begin, end, BELOW, endSide);
  const isLastDay = endSide !== BELOW && typeof end === 'string' && readDay(end) !== undefined;
  if (!isLastDay || !domain.zone) return bounds;
  // Among the instants of a zone, a day that is included is covered whole.
  const lastDay = fromEnds(days as KeyedDomain, end, end, BELOW, endSide);
  return between(domain, bounds.lower, wholeDaysIn(domain, domain.zone, lastDay).upper);
}

/**
 * Whether a value is a half-open `{ start, end }`, such as an interval of date-fns or Luxon. A range
 * object has those names too, but may include its end, so it is not one.
 */
export function isStartEnd(value: unknown): value is { start: unknown; end: unknown } {
  if (typeof value !== 'object' || value === null) return false;
  return 'start' in value && 'end' in value && !(BOUNDS in value);
}

/**
 * A range, a pair or `{ start, end }`, read by its ends in `domain`, or in its own if that is unset.
 * `endSide` is for the last two, since a range object knows whether it includes its end.
 */
export function readRange(domain: KeyedDomain, value: unknown, endSide = BELOW): Bounds {
  if (Array.isArray(value) && value.length === 2) {
    return readPair(domain, value[0], value[1], endSide);
  }
  const bounds = boundsOf(value);
  if (bounds) return inDomain(bounds, domain);
  expectArgument(isStartEnd(value), 'a range, a pair [start, end] or { start, end }', value);
  // An invalid Luxon interval has null for both ends, and must not pass for all time.
  if (
    value.start === null &&
    value.end === null &&
    (value as { isValid?: unknown }).isValid === false
  )
    refuse('INVALID_VALUE', 'a valid interval', value);
  return readPair(domain, value.start, value.end, endSide);
}

/** A range and the argument of one of its methods, both in one domain that holds them exactly. */
export function align(own: Bounds, other: unknown): [Bounds, Bounds] {
  expectSameDomain(own.domain, (boundsOf(other) ?? own).domain);
  const bounds = inFineEnoughDomain(own.domain, (domain) => readRange(domain, other));
  return [inDomain(own, bounds.domain), bounds];
}
