import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { isBounded, isUnset, unsupported, type Bounds } from '@spanwise/range-core/internal/model';
import { rangesOf } from './storage/set-cuts.js';
import { spanOf, type SetStore } from './storage/set-store.js';
import { roughMeasureOf } from './storage/total.js';

/** Refuses a measure to compare with, unless it is a number or a bigint from 0. */
export function expectMeasure(name: string, amount: unknown): asserts amount is number | bigint {
  const isNumber = typeof amount === 'number' || typeof amount === 'bigint';
  expectArgument(isNumber && amount >= 0, `${name} of 0 or more`, amount);
}

/** The measure of a range that is not empty: a bigint where a number would round a count. */
export function fullMeasureOf(bounds: Bounds): number | bigint {
  const { domain, lower, upper } = bounds;
  const measure = roughMeasureOf(bounds);
  const isRounded = measure >= 2 ** 53 && domain.isDiscrete && domain.limits && isBounded(bounds);
  if (!isRounded) return measure;
  return BigInt(upper.key as bigint) - BigInt(lower.key as bigint) + BigInt(upper.side);
}

/** How many members a discrete set has, however many. */
export function exactMeasureOfSet(store: SetStore): bigint {
  const { domain } = store;
  if (!domain.isDiscrete && !isUnset(domain)) unsupported(domain, 'count its values');
  if (!isBounded(spanOf(store))) refuse('UNSUPPORTED', 'a set with finite ends to count', Infinity);
  const measure = store.measure();
  if (measure < 2 ** 53) return BigInt(measure);
  let count = 0n;
  for (const range of rangesOf(store.cuts())) count += BigInt(fullMeasureOf(range));
  return count;
}

/** Negative if a range that is not empty measures less than an amount, positive if more. */
export function compareMeasure(bounds: Bounds, amount: number | bigint): number {
  const measure = fullMeasureOf(bounds);
  if (measure < amount) return -1;
  return measure > amount ? 1 : 0;
}
