import { refuse, unlessOutOfRange } from '../../checks/errors.js';
import { moveKey, signOfAmount, type Step } from '../amount.js';
import { isBounded, isEmpty, type Bounds } from '../bounds.js';
import { isUnset } from '../domain.js';
import { compareKeys } from '../order.js';
import { lengthOf, sizeOf } from './walks.js';

/** The count of a discrete range's values, however large. Refused for a dense or an endless one. */
export function exactMeasureOf(bounds: Bounds): bigint {
  const { domain, lower, upper } = bounds;
  if (!domain.isDiscrete && !isUnset(domain))
    refuse(
      'UNSUPPORTED',
      'a discrete domain for exactMeasure; a dense one has measure',
      domain.name,
    );
  if (isEmpty(bounds)) return 0n;
  if (!isBounded(bounds)) refuse('UNSUPPORTED', 'finite ends for exactMeasure', Infinity);
  // A built-in domain has limits, and its keys are consecutive whole numbers.
  if (!domain.limits) return BigInt(sizeOf(bounds));
  const sides = BigInt(upper.side - lower.side);
  return BigInt(upper.key as number) - BigInt(lower.key as number) + sides;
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
