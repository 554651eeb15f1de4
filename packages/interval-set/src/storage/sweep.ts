import { everything, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { cutsOfSetOrList } from './build-set.js';
import { compareAt, newCutList, putCut, sideAt, trimCuts, CutList } from './cut-list.js';
import { intersectHalfOpen } from './half-open.js';
import { cutsIn } from './mixing.js';
import { cutsOfBounds, INSIDE, OUTSIDE, regionAfter } from './set-cuts.js';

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
export function combine(own: CutList, other: unknown, operation: number): CutList {
  const cuts = readOperand(own.domain, other);
  return sweep(cutsIn(own, cuts.domain), cuts, operation);
}

/** A caller's set, which must share the domain, or a range or a list of them, which is read in it. */
export function readOperand(domain: KeyedDomain, other: unknown): CutList {
  return cutsIn(cutsOfSetOrList(domain, other) ?? cutsOfBounds(readRange(domain, other)), domain);
}

/** All values that are not in the set. */
export function complementOf(cuts: CutList): CutList {
  return sweep(cutsOfBounds(everything(cuts.domain)), cuts, DIFFERENCE);
}

/**
 * Walks two sets at once. After `i` cuts of a set we are inside it if `i` is odd, and the same
 * goes for the result: a cut is kept wherever the truth table disagrees with that.
 */
export function sweep(a: CutList, b: CutList, operation: number): CutList {
  if (a.domain.isNumeric && !a.sides && !b.sides) return sweepHalfOpen(a, b, operation);
  const { domain, keys: keysOfA, length: lengthOfA } = a;
  const { keys: keysOfB, length: lengthOfB } = b;
  const sidesOfA = a.sides ?? new Uint8Array(lengthOfA);
  const sidesOfB = b.sides ?? new Uint8Array(lengthOfB);
  const result = newCutList(domain, lengthOfA + lengthOfB);
  const { keys } = result;
  const sides = result.sides as Uint8Array;
  const isNumeric = domain.isNumeric === true;
  let count = 0;
  let i = 0;
  let j = 0;
  // Arithmetic takes the place of branches, which would be mispredicted half the time.
  while (i < lengthOfA && j < lengthOfB) {
    const keyOfA = keysOfA[i];
    const keyOfB = keysOfB[j];
    let passesA: number;
    let passesB: number;
    if (isNumeric && keyOfA !== keyOfB) {
      passesA = +(keyOfA < keyOfB);
      passesB = passesA ^ 1;
    } else {
      const order = compareAt(a, i, b, j);
      passesA = +(order <= 0);
      passesB = +(order >= 0);
    }
    // The cut of b lands on that of a if it comes first, and otherwise on a spare place.
    keys[count] = keyOfA;
    sides[count] = sidesOfA[i];
    keys[count + passesA] = keyOfB;
    sides[count + passesA] = sidesOfB[j];
    i = (i + passesA) | 0;
    j = (j + passesB) | 0;
    count += regionOfResult(operation, i, j) ^ regionAfter(count);
  }
  // Past the end of one set, the other is kept whole or not at all.
  if (operation & DIFFERENCE)
    for (; i < a.length; i++) putCut(result, count++, a.keys[i], sideAt(a, i));
  if (operation & REVERSE_DIFFERENCE)
    for (; j < b.length; j++) putCut(result, count++, b.keys[j], sideAt(b, j));
  return trimCuts(result, count);
}

/** Whether `sweep` would give any range. It stops at the first. */
export function sweepFinds(a: CutList, b: CutList, operation: number): boolean {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const order = compareAt(a, i, b, j);
    i += Number(order <= 0);
    j += Number(order >= 0);
    if (regionOfResult(operation, i, j) === INSIDE) return true;
  }
  const keepsRest = operation & (i < a.length ? DIFFERENCE : REVERSE_DIFFERENCE);
  return keepsRest !== 0 && i + j < a.length + b.length;
}

/** Where the result of an operation is, after `i` cuts of the first set and `j` of the second. */
function regionOfResult(operation: number, i: number, j: number): number {
  return (operation >> (regionAfter(i) + 2 * regionAfter(j))) & 1;
}

function sweepHalfOpen(a: CutList, b: CutList, operation: number): CutList {
  if (operation === SYMMETRIC_DIFFERENCE) {
    return sweep(sweep(a, b, UNION), sweep(a, b, INTERSECTION), DIFFERENCE);
  }
  // What is only in one set is in a gap of the other.
  const regionOfA = operation & REVERSE_DIFFERENCE ? OUTSIDE : INSIDE;
  const regionOfB = operation & DIFFERENCE ? OUTSIDE : INSIDE;
  const keys = intersectHalfOpen(
    a.keys as Float64Array,
    regionOfA,
    b.keys as Float64Array,
    regionOfB,
  );
  return new CutList(a.domain, keys, undefined, keys.length);
}
