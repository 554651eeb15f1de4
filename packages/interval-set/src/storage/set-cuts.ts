import { Bounds, isEmpty } from '@spanwise/range-core/internal/model';
import { cutAt, packCuts, type CutList } from './cut-list.js';

/** Where a set keeps its cuts. Registered, so that every copy of the package finds them. */
export const CUTS: unique symbol = Symbol.for('spanwise.cuts.1');

/** The gaps of a set: where one is after an even number of its cuts. */
export const OUTSIDE = 0;
/** The ranges of a set: where one is after an odd number of its cuts. */
export const INSIDE = 1;

/** The ranges of a set, or its gaps. */
export type Region = typeof INSIDE | typeof OUTSIDE;

/** Where one is after passing this many cuts of a set. */
export function regionAfter(count: number): Region {
  return (count & 1) as Region;
}

/** The gaps for the ranges, and the ranges for the gaps. */
export function opposite(region: Region): Region {
  return region === INSIDE ? OUTSIDE : INSIDE;
}

/** The set of one range. */
export function cutsOfBounds(bounds: Bounds): CutList {
  return packCuts(bounds.domain, isEmpty(bounds) ? [] : [bounds.lower, bounds.upper]);
}

/** The cuts of a set object, or `undefined` for anything else. */
export function cutsOf(value: unknown): CutList | undefined {
  return (value as { [CUTS]?: CutList } | undefined)?.[CUTS];
}

/** The range from the cut at an index to the next. */
export function boundsAt(cuts: CutList, index: number): Bounds {
  return new Bounds(cuts.domain, cutAt(cuts, index), cutAt(cuts, index + 1));
}

/** The ranges of a set, in ascending order. */
export function* rangesOf(cuts: CutList): Generator<Bounds> {
  for (let i = 0; i < cuts.length; i += 2) yield boundsAt(cuts, i);
}
