import { integers, reals } from '@spanwise/range-core';
import { expectCount } from '@spanwise/range-core/internal/checks';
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
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { buildCuts } from './storage/build-set.js';
import type { CutList } from './storage/cut-list.js';
import { cutsOf, rangesOf } from './storage/set-cuts.js';

// Moved ranges may meet, cross or, by rounding, vanish, so the set is built anew.
function rebuild(domain: KeyedDomain, ranges: Bounds[]): CutList {
  return buildCuts(domain, ranges.map(toRangeExtd));
}

/** The set with every finite end included. */
export function closureOf(cuts: CutList): CutList {
  const { domain } = cuts;
  if (domain.isDiscrete) return cuts;
  return rebuild(
    domain,
    Array.from(rangesOf(cuts), ({ lower, upper }) =>
      between(domain, cut(lower.key, BELOW), cut(upper.key, ABOVE)),
    ),
  );
}

/** The set with every begin moved by one amount and every end by another. */
export function moveEnds(cuts: CutList, beginBy: number | bigint, endBy: number | bigint): CutList {
  const { domain } = cuts;
  return rebuild(
    domain,
    Array.from(rangesOf(cuts), ({ lower, upper }) =>
      between(domain, moveCut(domain, lower, beginBy), moveCut(domain, upper, endBy)),
    ),
  );
}

/** Every member of the set moved by every one of the amounts: their Minkowski sum. */
export function convolve(cuts: CutList, given: unknown): CutList {
  const { domain } = cuts;
  const ranges = cutsOf(given) ? (given as Iterable<unknown>) : [given];
  const amounts = [...rangesOf(buildCuts(domainOfAmounts(domain), ranges))];
  expectCount((amounts.length * cuts.length) / 2);
  const sums = [...rangesOf(cuts)].flatMap((range) => amounts.map((each) => sumOf(range, each)));
  return rebuild(domain, sums);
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
