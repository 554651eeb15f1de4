import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { addRangeOrSet, SetBuilder } from '../storage/build-set.js';
import type { CutList } from '../storage/cut-list.js';
import { forEachItem } from '../storage/range-list.js';
import { complementOf, readOperand } from '../storage/sweep.js';

/** The members of any of a caller's sets and ranges. */
export function unionOfAll(domain: KeyedDomain, sets: Iterable<unknown>): CutList {
  const builder = new SetBuilder(domain);
  forEachItem(sets, (set) => addRangeOrSet(builder, set));
  return builder.build();
}

/** The members of all of a caller's sets and ranges: what lies in a gap of none. */
export function intersectionOfAll(domain: KeyedDomain, sets: Iterable<unknown>): CutList {
  const gaps = new SetBuilder(domain);
  forEachItem(sets, (set) => gaps.addSet(complementOf(readOperand(gaps.domain, set))));
  return complementOf(gaps.build());
}
