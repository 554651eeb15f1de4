import {
  between,
  BOTTOM,
  compareCuts,
  everything,
  normalize,
  nothing,
  TOP,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { cutAt, rank } from './column.js';
import type { Cuts } from './cuts.js';

/** A range of a set, or a whole gap. */
export interface Run {
  readonly lower: Cut;
  readonly upper: Cut;
  readonly isInside: boolean;
}

/** What the queries of every kind of set are answered from. */
export interface Source {
  readonly domain: KeyedDomain;
  /** How many ranges there are. */
  readonly size: number;
  /** All the cuts as they are now. They never change afterwards. */
  cuts(): Cuts;
  /** The run just above a normalized cut, or with `isBelow` just below it, in log n steps. */
  runAt(place: Cut, isBelow?: boolean): Run;
}

/** The run between two cuts of a set; a missing one is the edge of the domain. */
export function runBetween(
  domain: KeyedDomain,
  lower: Cut | undefined,
  upper: Cut | undefined,
  isInside: boolean,
): Run {
  return {
    lower: lower ?? normalize(domain, BOTTOM),
    upper: upper ?? normalize(domain, TOP),
    isInside,
  };
}

/** The source of a set that never changes. */
export function fixedSource(cuts: Cuts): Source {
  const { domain, length } = cuts;
  return {
    domain,
    size: length / 2,
    cuts: () => cuts,
    runAt({ key, side }, isBelow = false) {
      const at = rank(domain, cuts, key, side - +isBelow);
      return runBetween(
        domain,
        at ? cutAt(cuts, at - 1) : undefined,
        at < length ? cutAt(cuts, at) : undefined,
        at % 2 === 1,
      );
    },
  };
}

/** The ranges of a set, or else its gaps, that lie in a window, cut to fit it. */
export function* runsWithin(
  source: Source,
  { domain, lower, upper }: Bounds,
  isInside: boolean,
): Generator<Bounds, undefined> {
  for (let place = lower; compareCuts(domain, place, upper) < 0;) {
    const run = source.runAt(place);
    const end = compareCuts(domain, run.upper, upper) < 0 ? run.upper : upper;
    if (run.isInside === isInside) yield between(domain, place, end);
    place = end;
  }
}

/** The least range that encloses a set. */
export function spanOf(source: Source): Bounds {
  const all = everything(source.domain);
  const first = source.runAt(all.lower);
  const last = source.runAt(all.upper, true);
  const span = between(
    all.domain,
    first.isInside ? first.lower : first.upper,
    last.isInside ? last.upper : last.lower,
  );
  return compareCuts(all.domain, span.lower, span.upper) < 0 ? span : nothing(all.domain);
}
