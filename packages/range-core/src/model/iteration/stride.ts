import { expectArgument } from '../../checks/guards.js';
import { exact } from '../../checks/limits.js';
import { ABOVE, BELOW, isInfinite, type Cut, type Key } from '../cut.js';
import { unsupported, type KeyedDomain, type Stride } from '../domain.js';
import { compareKeys } from '../order.js';

/** A step through discrete values, checked; 1 if it was left out. */
export function wholeStep(by: number | bigint = 1): number {
  expectArgument(Number.isSafeInteger(by), 'a whole step', by);
  return by as number;
}

/** Numeric keys at even steps, none of which can be refused. */
export class EvenStride implements Stride {
  constructor(
    private readonly origin: number,
    private readonly step: number,
    /** How many steps from the origin the first key lies. */
    private readonly skipped: number,
    readonly count: number,
    /** What stands in for a last key that rounding error takes past it. */
    private readonly end: number,
  ) {}

  at(index: number): number | undefined {
    if (index >= this.count) return undefined;
    const key = this.origin + (index + this.skipped) * this.step;
    return key > this.end ? this.end : key;
  }
}

/** Whether every step between two cuts is plain arithmetic that cannot lose a whole step. */
export function isEven(domain: KeyedDomain, lower: Cut, upper: Cut, step: number): boolean {
  if (!domain.isNumeric || !domain.limits) return false;
  const reach = Math.max(Math.abs(lower.key as number), Math.abs(upper.key as number));
  return reach < 2 ** 52 && reach / step < 2 ** 52;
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
export function lengthBetween(domain: KeyedDomain, lower: Cut, upper: Cut): number {
  if (isInfinite(lower.key) || isInfinite(upper.key)) return Infinity;
  return domain.distance?.(lower.key, upper.key) ?? unsupported(domain, 'measure');
}

/** Steps through a dense range. Each key is `begin + index * by`, so errors never add up. */
export function measuredStride(
  domain: KeyedDomain,
  lower: Cut,
  upper: Cut,
  by?: number | bigint,
): Stride {
  if (!domain.add || !by) return unsupported(domain, 'iterate without step(by)');
  const step = domain.isReal || !domain.limits ? Number(by) : wholeStep(by);
  // An excluded begin is where the steps start from, but is not visited.
  const skipped = lower.side === ABOVE ? 1 : 0;
  const count = countSteps(domain, lower, upper, step) - skipped;
  if (isEven(domain, lower, upper, step))
    return new EvenStride(lower.key as number, step, skipped, count, upper.key as number);
  return {
    count,
    at(index) {
      if (index >= count) return undefined;
      const key = (domain as Required<KeyedDomain>).add(lower.key, (index + skipped) * step);
      // Where a step is lost in the rounding, the same value would come again and again.
      if (index && domain.isReal) exact((key as number) / step);
      return compareKeys(domain, key, upper.key) > 0 ? upper.key : key;
    },
  };
}

/** How many of `begin`, `begin + by` and so on lie below the upper cut. */
function countSteps(domain: KeyedDomain, lower: Cut, upper: Cut, by: number): number {
  const length = lengthBetween(domain, lower, upper);
  if (domain.isReal && isFinite(length)) return countFloatSteps(lower, upper, by);
  return upper.side === ABOVE ? Math.floor(length / by) + 1 : Math.ceil(length / by);
}

function countFloatSteps(lower: Cut, upper: Cut, by: number): number {
  const begin = lower.key as number;
  const end = upper.key as number;
  const steps = Math.min((end - begin) / by, Number.MAX_VALUE);
  if (upper.side === BELOW) {
    const nearest = Math.round(steps);
    return begin + nearest * by < end ? nearest + 1 : nearest;
  }
  // An included end counts as reached when only rounding error takes the last step past it.
  const error = ((Math.abs(begin) + Math.abs(end) + end - begin) / by) * Number.EPSILON;
  const isExact = Number.isInteger(by) && Number.isInteger(end - begin);
  return Math.floor(steps + (isExact ? 0 : Math.min(error, 0.5))) + 1;
}
