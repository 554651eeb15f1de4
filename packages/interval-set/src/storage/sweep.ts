import {
  everything,
  expectSameDomain,
  readRange,
  type Key,
  type Scale,
} from '@spanwise/range-core/internal';
import { compareAt, newKeys, sideAt } from './column.js';
import { cutsOf, cutsOfBounds, settleCuts, trimCuts, type Cuts } from './cuts.js';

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
export function readOperand(domain: Scale, other: unknown): Cuts {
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
export function sweep(a: Cuts, b: Cuts, operation: number): Cuts {
  const { domain } = a;
  if (domain.isNumeric && !a.sides && !b.sides) return sweepHalfOpen(a, b, operation);
  const keys: Record<number, Key> = newKeys(domain, a.length + b.length);
  const sides = new Uint8Array(a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const order = i === a.length ? 1 : j === b.length ? -1 : compareAt(domain, a, i, b, j);
    keys[count] = order <= 0 ? a.keys[i] : b.keys[j];
    sides[count] = order <= 0 ? sideAt(a, i) : sideAt(b, j);
    i += +(order <= 0);
    j += +(order >= 0);
    count += changes(operation, i, j, count);
  }
  return trimCuts(domain, keys as Cuts['keys'], sides, count);
}

/** `sweep` for plain numbers, with no branch that depends on them. */
function sweepHalfOpen(a: Cuts, b: Cuts, operation: number): Cuts {
  const aKeys = a.keys as Float64Array;
  const bKeys = b.keys as Float64Array;
  const [n, m] = [a.length, b.length];
  const keys = new Float64Array(n + m);
  let i = 0;
  let j = 0;
  let count = 0;
  while (i < n && j < m) {
    const x = aKeys[i];
    const y = bKeys[j];
    const isA = +(x <= y);
    // The second write lands on the first only if y is the lesser; otherwise it is spare.
    keys[count] = x;
    keys[count + isA] = y;
    i += isA;
    j += +(y <= x);
    count += changes(operation, i, j, count);
  }
  for (; i < n && operation & DIFFERENCE; i++) keys[count++] = aKeys[i];
  for (; j < m && operation & REVERSE_DIFFERENCE; j++) keys[count++] = bKeys[j];
  return trimCuts(a.domain, keys, undefined, count);
}

function changes(operation: number, i: number, j: number, count: number): number {
  return ((operation >> ((i & 1) | ((j & 1) << 1))) ^ count) & 1;
}
