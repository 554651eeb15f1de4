import { expectArgument } from '@spanwise/range-core/internal/checks';
import {
  amountIn,
  exactMeasureOf,
  signOfAmount,
  type Step,
} from '@spanwise/range-core/internal/iteration';
import { isBounded, type KeyedDomain } from '@spanwise/range-core/internal/model';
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
