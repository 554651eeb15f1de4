import { refuse } from '../../checks/errors.js';
import { exact } from '../../checks/limits.js';
import { moveKey, type Step } from '../amount.js';
import { isBounded, isEmpty, type Bounds } from '../bounds.js';
import { ABOVE, isInfinite, type Cut, type Key } from '../cut.js';
import type { Stride } from '../domain.js';
import { durationStride } from './duration-stride.js';
import {
  countedStride,
  EvenStride,
  isEven,
  lengthBetween,
  measuredStride,
  wholeStep,
} from './stride.js';

function expectEnd({ key }: Cut): void {
  if (isInfinite(key)) refuse('UNSUPPORTED', 'a finite end to start from', key);
}

/** How far the upper end of a range lies from the lower one. */
export function lengthOf({ domain, lower, upper }: Bounds): number {
  return lengthBetween(domain, lower, upper);
}

function discreteCount(bounds: Bounds): number {
  return lengthOf(bounds) + bounds.upper.side - bounds.lower.side;
}

/** The walk up a range, by steps of `by` or as plain iteration goes. */
export function strideOf(bounds: Bounds, by?: Step): Stride {
  const { domain, lower, upper } = bounds;
  if (isEmpty(bounds)) return { count: 0, at: () => undefined };
  expectEnd(lower);
  if (typeof by === 'object') return durationStride(domain, lower, upper, by);
  if (domain.stride) return domain.stride(domain, lower, upper, by);
  if (domain.isReal) return measuredStride(domain, lower, upper, by ?? 1);
  if (!domain.isDiscrete) return measuredStride(domain, lower, upper, by);
  const step = wholeStep(by);
  if (isEven(domain, lower, upper, step)) {
    const count = Math.ceil(discreteCount(bounds) / step);
    return new EvenStride(lower.key as number, step, 0, count, upper.key as number);
  }
  return countedStride(discreteCount(bounds), by, (offset) =>
    moveKey(domain, lower.key, offset + lower.side),
  );
}

/** The walk of plain iteration, backwards. */
export function reverseStrideOf(bounds: Bounds): Stride {
  const { domain, upper } = bounds;
  if (!isEmpty(bounds)) {
    expectEnd(upper);
    if (domain.isDiscrete && domain.add && domain.distance) {
      return countedStride(discreteCount(bounds), 1, (offset) =>
        moveKey(domain, upper.key, upper.side - 1 - offset),
      );
    }
  }
  const forward = strideOf(bounds);
  return countedStride(
    exact(forward.count),
    1,
    (offset) => forward.at(forward.count - 1 - offset) as Key,
  );
}

/** How many values plain iteration yields. */
export function sizeOf(bounds: Bounds): number {
  if (!isBounded(bounds)) return Infinity;
  const stride = strideOf(bounds);
  stride.checkCount?.();
  return exact(stride.count);
}

/** The length of a dense range, or the size of a discrete one. */
export function measureOf(bounds: Bounds): number {
  if (bounds.domain.isDiscrete || isEmpty(bounds)) return sizeOf(bounds);
  return bounds.domain.isReal ? lengthOf(bounds) : exact(lengthOf(bounds));
}

/** The key of the least member, if there is one. */
export function minKeyOf(bounds: Bounds): Key | undefined {
  const { key, side } = bounds.lower;
  return isEmpty(bounds) || isInfinite(key) || side === ABOVE ? undefined : key;
}

/** The key of the greatest member, if there is one. */
export function maxKeyOf(bounds: Bounds): Key | undefined {
  const { domain, end, upper } = bounds;
  if (isEmpty(bounds) || isInfinite(upper.key)) return undefined;
  if (end.side === ABOVE) return end.key;
  if (upper.side === ABOVE) return upper.key;
  return domain.isDiscrete ? reverseStrideOf(bounds).at(0) : undefined;
}
