import type { Bounds } from './bounds.js';
import { compareKeys, isInfinite } from './cut.js';
import { unsupported, type Key, type Scale, type Stride } from './domain.js';
import { exact, expectArgument } from './guards.js';

/** A step through discrete values, checked; 1 if it was left out. */
export function wholeStep(by: number | bigint = 1): number {
  expectArgument(Number.isSafeInteger(by), 'a whole step', by);
  return by as number;
}

/** Every `by`th of `total` values, each found by its offset from the first. */
export function countedStride(
  total: number,
  by: number | bigint | undefined,
  keyAt: (offset: number) => Key,
): Stride {
  const step = wholeStep(by);
  const count = Math.ceil(total / step);
  return { count, at: (index) => (index < count ? keyAt(exact(index * step)) : undefined) };
}

/** How far the upper cut's key lies from the lower one's. */
export function lengthOf({ domain, lower, upper }: Bounds): number {
  if (isInfinite(lower.key) || isInfinite(upper.key)) return Infinity;
  return domain.distance?.(lower.key, upper.key) ?? unsupported(domain, 'measure');
}

/** Steps through a dense range. Each key is `begin + index * by`, so errors never add up. */
export function measuredStride(bounds: Bounds, by?: number | bigint): Stride {
  const { domain, lower, upper } = bounds;
  if (!domain.add || !by) return unsupported(domain, 'iterate without step(by)');
  const step = domain.isReal || !domain.limits ? Number(by) : wholeStep(by);
  const length = lengthOf(bounds);
  const steps =
    domain.isReal && isFinite(length)
      ? floatSteps(bounds, step)
      : upper.side
        ? Math.floor(length / step) + 1
        : Math.ceil(length / step);
  const count = steps - lower.side;
  return {
    count,
    at(index) {
      if (index >= count) return undefined;
      const key = (domain as Required<Scale>).add(lower.key, (index + lower.side) * step);
      // Where a step is lost in the rounding, the same value would come again and again.
      if (index && domain.isReal) exact((key as number) / step);
      return compareKeys(domain, key, upper.key) > 0 ? upper.key : key;
    },
  };
}

function floatSteps({ lower, upper }: Bounds, by: number): number {
  const [begin, end] = [lower.key as number, upper.key as number];
  const steps = Math.min((end - begin) / by, Number.MAX_VALUE);
  if (!upper.side) {
    const nearest = Math.round(steps);
    return begin + nearest * by < end ? nearest + 1 : nearest;
  }
  // An included end counts as reached when only rounding error takes the last step past it.
  const error = ((Math.abs(begin) + Math.abs(end) + end - begin) / by) * Number.EPSILON;
  const isExact = Number.isInteger(by) && Number.isInteger(end - begin);
  return Math.floor(steps + (isExact ? 0 : Math.min(error, 0.5))) + 1;
}
