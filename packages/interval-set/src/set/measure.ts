import { scaleDuration } from '@spanwise/range-core/internal/calendar';
import { expectArgument, unlessOutOfRange } from '@spanwise/range-core/internal/checks';
import {
  amountIn,
  exactMeasureOf,
  lengthOf,
  moveKey,
  signOfAmount,
  type Step,
} from '@spanwise/range-core/internal/iteration';
import {
  type Bounds,
  compareKeys,
  isBounded,
  isEmpty,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { rangesOf } from '../storage/set-cuts.js';
import { spanOf, type SetStore } from '../storage/set-store.js';

/** A caller's amount to compare measures with. It may be zero or `Infinity`, but not negative. */
export function readMeasure(domain: KeyedDomain, name: string, given: unknown): Step {
  if (given === Infinity) return Infinity;
  const amount = amountIn(domain, given);
  expectArgument(signOfAmount(amount) >= 0, `${name} of 0 or more`, given);
  return amount;
}

/** How many members a discrete set has, however many. */
export function exactMeasureOfSet(store: SetStore): bigint {
  const span = spanOf(store);
  // What has no count is refused as it is for a range.
  if (!store.domain.isDiscrete || !isBounded(span)) return exactMeasureOf(span);
  const measure = store.measure();
  if (measure < 2 ** 53) return BigInt(measure);
  let count = 0n;
  for (const range of rangesOf(store.cuts())) count += exactMeasureOf(range);
  return count;
}

/** The same amount, the other way. */
export function negated(amount: Step): Step {
  return typeof amount === 'object' ? scaleDuration(amount, -1) : -amount;
}

/**
 * Whether a range measures less than an amount (-1), the same (0) or more (1), exactly at any size.
 * Days and longer count on the calendar, from the begin.
 */
export function compareMeasure(bounds: Bounds, amount: Step): number {
  const { domain, lower, upper } = bounds;
  if (isEmpty(bounds)) return 0 - signOfAmount(amount);
  if (!isBounded(bounds)) return amount === Infinity ? 0 : 1;
  if (amount === Infinity) return -1;
  if (typeof amount === 'object' || (domain.addNanos && !domain.isNumeric)) {
    const reach = unlessOutOfRange(() => moveKey(domain, lower.key, amount));
    if (reach === undefined) return 0 - signOfAmount(amount);
    return Math.sign(compareKeys(domain, upper.key, reach));
  }
  const measure = domain.isDiscrete ? exactMeasureOf(bounds) : lengthOf(bounds);
  if (measure < amount) return -1;
  return measure > amount ? 1 : 0;
}
