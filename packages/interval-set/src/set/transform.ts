import { integers, reals } from '@spanwise/range-core';
import { expectCount } from '@spanwise/range-core/internal/checks';
import { maxKeyOf, shiftBounds, type Step } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  BELOW,
  between,
  cut,
  isInfinite,
  moveCut,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { isRangeList } from '@spanwise/range-core/internal/ranges';
import { buildCuts, SetBuilder } from '../storage/build-set.js';
import { newCutList, putCut, sideAt, trimCuts, type CutList } from '../storage/cut-list.js';
import {
  boundsAt,
  cutsOf,
  INSIDE,
  OUTSIDE,
  rangesOf,
  regionAfter,
  type Region,
} from '../storage/set-cuts.js';
import { compareMeasure } from './measure.js';

// Moved ranges may meet, cross or, by rounding, vanish, so the set is built anew.
function mapRanges(cuts: CutList, change: (range: Bounds) => Bounds): CutList {
  const builder = new SetBuilder(cuts.domain);
  for (const range of rangesOf(cuts)) builder.addBounds(change(range));
  return builder.build();
}

/** The set with every finite end included. */
export function closureOf(cuts: CutList): CutList {
  if (cuts.domain.isDiscrete) return cuts;
  return mapRanges(cuts, ({ domain, lower, upper }) =>
    between(domain, cut(lower.key, BELOW), cut(upper.key, ABOVE)),
  );
}

/** A discrete range with both of its finite ends included; a dense one as it is. */
export function closed(bounds: Bounds): Bounds {
  const { domain, lower, upper } = bounds;
  const max = domain.isDiscrete ? maxKeyOf(bounds) : undefined;
  return between(domain, lower, max === undefined ? upper : cut(max, ABOVE));
}

/** A month after the day that follows a range may be several days after its last day has moved. */
function readyToMove(range: Bounds, amount: Step): Bounds {
  return typeof amount === 'object' ? closed(range) : range;
}

/** The set moved by an amount. */
export function shifted(cuts: CutList, by: Step): CutList {
  return mapRanges(cuts, (range) => shiftBounds(readyToMove(range, by), by));
}

/** The set with every begin moved by one amount and every end by another. */
export function moveEnds(cuts: CutList, beginBy: Step, endBy: Step): CutList {
  return mapRanges(cuts, (range) => {
    const { domain, begin, end } = readyToMove(range, endBy);
    return between(domain, moveCut(domain, begin, beginBy), moveCut(domain, end, endBy));
  });
}

/** The set with every gap between its ranges filled that measures at most `upTo`. */
export function withGapsClosed(cuts: CutList, upTo: Step): CutList {
  return withoutSegments(cuts, OUTSIDE, (gap) => compareMeasure(gap, upTo) <= 0);
}

/** The set without its ranges that measure less than `least`. */
export function withoutShorter(cuts: CutList, least: Step): CutList {
  return withoutSegments(cuts, INSIDE, (range) => compareMeasure(range, least) < 0);
}

/** Drops both cuts of each range, or each gap between ranges, that passes a test. */
function withoutSegments(
  cuts: CutList,
  region: Region,
  passes: (segment: Bounds) => boolean,
): CutList {
  const kept = newCutList(cuts.domain, cuts.length);
  let count = 0;
  for (let i = 0; i < cuts.length; i++) {
    const beginsSegment = regionAfter(i + 1) === region && i + 1 < cuts.length;
    if (beginsSegment && passes(boundsAt(cuts, i))) i++;
    else putCut(kept, count++, cuts.keys[i], sideAt(cuts, i));
  }
  return trimCuts(kept, count);
}

/** Every member of the set moved by every one of the amounts: their Minkowski sum. */
export function convolve(cuts: CutList, given: unknown): CutList {
  const { domain } = cuts;
  const ofAmounts = domainOfAmounts(domain);
  const isMany = cutsOf(given) ?? isRangeList(ofAmounts, given);
  const amounts = buildCuts(ofAmounts, isMany ? (given as Iterable<unknown>) : [given]);
  expectCount((amounts.length / 2) * (cuts.length / 2));
  const builder = new SetBuilder(domain);
  for (const amount of rangesOf(amounts)) {
    for (const range of rangesOf(cuts)) builder.addBounds(sumOf(range, amount));
  }
  return builder.build();
}

function domainOfAmounts(domain: KeyedDomain): KeyedDomain {
  if (!domain.isDiscrete) return reals as KeyedDomain;
  return domain.name === 'bigints' ? domain : (integers as KeyedDomain);
}

/** Every member of a range moved by every amount of another. An end is included if both are. */
function sumOf({ domain, lower, upper }: Bounds, amounts: Bounds): Bounds {
  const moved = ({ key }: Cut, amount: Cut, side: number): Cut =>
    isInfinite(amount.key) ? amount : moveCut(domain, cut(key, side), amount.key as number);
  const hasBegin = lower.side === BELOW && amounts.lower.side === BELOW;
  const hasEnd = upper.side === ABOVE && amounts.upper.side === ABOVE;
  const begin = moved(lower, amounts.lower, hasBegin ? BELOW : ABOVE);
  const end = moved(upper, amounts.upper, hasEnd ? ABOVE : BELOW);
  // In a discrete domain both ends lie one past a member, and their sum two.
  const overshoots = domain.isDiscrete && upper.side === BELOW && amounts.upper.side === BELOW;
  return between(domain, begin, moveCut(domain, end, overshoots ? -1 : 0));
}
