import {
  everything,
  expectSameDomain,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { compareAt, newColumn, put, sideAt } from './column.js';
import { cutsOf, cutsOfBounds, settleCuts, trimCuts, type Cuts } from './cuts.js';
import { intersectHalfOpen } from './half-open.js';

// An operation is its truth table: bit 1 keeps what is only in a, 2 only in b, 3 in both.
/** What is in either set. */
export const UNION = 0b1110;
/** What is in both sets. */
export const INTERSECTION = 0b1000;
/** What is in the first set only. */
export const DIFFERENCE = 0b0010;
/** What is in the second set only. */
export const REVERSE_DIFFERENCE = 0b0100;
/** What is in just one of the sets. */
export const SYMMETRIC_DIFFERENCE = 0b0110;

/** A set operation on a set and a caller's argument: another set, or one range. */
export function combine(own: Cuts, other: unknown, operation: number): Cuts {
  const cuts = readOperand(own.domain, other);
  return sweep(settleCuts(own, cuts.domain), cuts, operation);
}

/** A caller's set, which must share the domain, or one range, which is read in it. */
export function readOperand(domain: KeyedDomain, other: unknown): Cuts {
  const cuts = cutsOf(other) ?? cutsOfBounds(readRange(domain, other));
  expectSameDomain(domain, cuts.domain);
  return settleCuts(cuts, domain);
}

/** All values that are not in the set. */
export function complementOf(cuts: Cuts): Cuts {
  return sweep(cutsOfBounds(everything(cuts.domain)), cuts, DIFFERENCE);
}

/**
 * Walks two sets at once. After `i` cuts of a set we are inside it if `i` is odd, and the same
 * goes for the result: a cut is kept wherever the truth table disagrees with that.
 */
function sweep(a: Cuts, b: Cuts, operation: number): Cuts {
  const { domain } = a;
  if (domain.isNumeric && !a.sides && !b.sides) {
    if (operation === SYMMETRIC_DIFFERENCE)
      return sweep(sweep(a, b, UNION), sweep(a, b, INTERSECTION), DIFFERENCE);
    const [x, y] = [a.keys as Float64Array, b.keys as Float64Array];
    // What is only in one set is in a gap of the other.
    const keys = intersectHalfOpen(
      x,
      !!(operation & REVERSE_DIFFERENCE),
      y,
      !!(operation & DIFFERENCE),
    );
    return { domain, keys, sides: undefined, length: keys.length };
  }
  const result = newColumn(domain, a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const order = i === a.length ? 1 : j === b.length ? -1 : compareAt(domain, a, i, b, j);
    if (order <= 0) put(result, count, a.keys[i], sideAt(a, i));
    else put(result, count, b.keys[j], sideAt(b, j));
    i += +(order <= 0);
    j += +(order >= 0);
    count += ((operation >> ((i & 1) | ((j & 1) << 1))) ^ count) & 1;
  }
  return trimCuts(domain, result, count);
}
