import { integers, reals } from '@spanwise/range-core';
import { expectCount } from '@spanwise/range-core/internal/checks';
import {
  between,
  cut,
  isInfinite,
  moveCut,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { buildCuts } from './storage/build.js';
import { cutsOf, rangesOf, type Cuts } from './storage/cuts.js';

// Moved ranges may meet, cross or, by rounding, vanish, so the set is built anew.
function rebuild(domain: KeyedDomain, ranges: Bounds[]): Cuts {
  return buildCuts(domain, ranges.map(toRangeExtd));
}

/** The set with every finite end included. */
export function closureOf(cuts: Cuts): Cuts {
  const { domain } = cuts;
  if (domain.isDiscrete) return cuts;
  return rebuild(
    domain,
    Array.from(rangesOf(cuts), ({ lower, upper }) =>
      between(domain, cut(lower.key, 0), cut(upper.key, 1)),
    ),
  );
}

/** The set with every begin moved by one amount and every end by another. */
export function moveEnds(cuts: Cuts, beginBy: number | bigint, endBy: number | bigint): Cuts {
  const { domain } = cuts;
  return rebuild(
    domain,
    Array.from(rangesOf(cuts), ({ lower, upper }) =>
      between(domain, moveCut(domain, lower, beginBy), moveCut(domain, upper, endBy)),
    ),
  );
}

/** Every member of the set moved by every one of the amounts: their Minkowski sum. */
export function convolve(cuts: Cuts, given: unknown): Cuts {
  const { domain } = cuts;
  const amountDomain = !domain.isDiscrete ? reals : domain.name === 'bigints' ? domain : integers;
  const amounts = [
    ...rangesOf(
      buildCuts(amountDomain as KeyedDomain, (cutsOf(given) ? given : [given]) as unknown[]),
    ),
  ];
  expectCount((amounts.length * cuts.length) / 2);
  const sum = (place: Cut, amount: Cut, side: number): Cut =>
    isInfinite(amount.key) ? amount : moveCut(domain, cut(place.key, side), amount.key as number);
  const sums = [...rangesOf(cuts)].flatMap(({ lower, upper }) =>
    amounts.map((amount) => {
      const end = sum(upper, amount.upper, upper.side & amount.upper.side);
      // In a discrete domain both ends lie one past a member, and their sum two.
      const overshoot = domain.isDiscrete ? 1 - (upper.side | amount.upper.side) : 0;
      return between(
        domain,
        sum(lower, amount.lower, lower.side | amount.lower.side),
        moveCut(domain, end, -overshoot),
      );
    }),
  );
  return rebuild(domain, sums);
}
