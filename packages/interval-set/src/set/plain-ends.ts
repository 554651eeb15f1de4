import { reals } from '@spanwise/range-core';
import { BELOW, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { SetBuilder } from '../storage/build-set.js';
import { CUTS } from '../storage/set-cuts.js';
import { toIntervalSet, type IntervalSet } from './interval-set-class.js';

/** The set of reals of the half-open ranges whose ends two lists hold, with no object for each. */
export function setOfEnds(begins: ArrayLike<number>, ends: ArrayLike<number>): IntervalSet<number> {
  const builder = new SetBuilder(reals as KeyedDomain, begins.length);
  for (let i = 0; i < begins.length; i++) {
    // Adding zero turns -0 into 0.
    if (begins[i] < ends[i]) builder.addCuts(begins[i] + 0, BELOW, ends[i] + 0, BELOW);
    else builder.add([begins[i], ends[i]]);
  }
  return toIntervalSet(builder.build());
}

/** The begin and the end of each range of a set of numbers in turn. It must not be changed. */
export function flatEndsOf(set: IntervalSet<number>): ArrayLike<number> {
  return set[CUTS].keys as Float64Array;
}
