import { refuse } from '../../checks/errors.js';
import { isBounded, isEmpty, type Bounds } from '../bounds.js';
import { isUnset } from '../domain.js';
import { sizeOf } from './walks.js';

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
