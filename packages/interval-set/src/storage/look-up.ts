import { isUnset, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { readRange } from '@spanwise/range-core/internal/ranges';
import { cutsOf, cutsOfRanges, settleCuts, type Cuts } from './cuts.js';
import { fixedSource, runsWithin, type Source } from './runs.js';
import { combine, INTERSECTION, REVERSE_DIFFERENCE } from './sweep.js';

// Against another set these sweep. One range is looked up instead, so that the cost follows the
// answer and not the size of the set.

/** A source whose domain may be unset, in `domain`. */
export function sourceIn(source: Source, domain: KeyedDomain): Source {
  return isUnset(source.domain) ? fixedSource(settleCuts(source.cuts(), domain)) : source;
}

/** The part of a caller's set or range that is inside the source, or else outside it. */
export function partOf(source: Source, other: unknown, isInside: boolean): Cuts {
  if (cutsOf(other))
    return combine(source.cuts(), other, isInside ? INTERSECTION : REVERSE_DIFFERENCE);
  const window = readRange(source.domain, other);
  return cutsOfRanges(window.domain, runsWithin(sourceIn(source, window.domain), window, isInside));
}

/** Whether `partOf` would find anything. */
export function touches(source: Source, other: unknown, isInside: boolean): boolean {
  if (cutsOf(other)) return partOf(source, other, isInside).length > 0;
  const window = readRange(source.domain, other);
  return !runsWithin(sourceIn(source, window.domain), window, isInside).next().done;
}
