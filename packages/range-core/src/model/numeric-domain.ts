import { refuse } from '../checks/errors.js';
import { expectArgument } from '../checks/guards.js';
import type { Key } from './cut.js';
import { createDomain, type DomainParts, type KeyedDomain } from './domain.js';

/** A domain whose keys are the numbers from `least` to `greatest`: whole ones, unless `isReal`. */
export function numericDomain<T>(
  least: number,
  greatest: number,
  parts: DomainParts<T>,
): KeyedDomain<T> {
  const isAmount = parts.isReal ? Number.isFinite : Number.isSafeInteger;
  return createDomain({
    isNumeric: true,
    limits: [least, greatest],
    next: parts.isDiscrete ? (key: number) => (key < greatest ? key + 1 : undefined) : undefined,
    add(key: number, amount: number): Key {
      expectArgument(isAmount(amount), parts.isReal ? 'a number' : 'a whole number', amount);
      const sum = key + amount;
      if (sum >= least && sum <= greatest) return sum;
      return refuse('OUT_OF_RANGE', `a result within ${parts.name}`, sum);
    },
    distance: (from: number, to: number) => to - from,
    ...parts,
  });
}

/** Any number but `NaN` has a place among numbers. */
export function locateNumber(value: unknown): number | undefined {
  return typeof value === 'number' && !isNaN(value) ? value : undefined;
}
