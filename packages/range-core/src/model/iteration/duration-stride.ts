import { scaleDuration, type Duration } from '../../calendar/duration.js';
import { unlessOutOfRange } from '../../checks/errors.js';
import { moveKey } from '../amount.js';
import { ABOVE, BELOW, cut, isInfinite, type Cut, type Key } from '../cut.js';
import type { KeyedDomain, Stride } from '../domain.js';
import { compareCuts } from '../order.js';

/** Steps by a duration. Each key is counted from the begin, so the 31st comes back after February. */
export function durationStride(domain: KeyedDomain, lower: Cut, upper: Cut, by: Duration): Stride {
  // An excluded begin is where the steps start from, but is not visited.
  const skipped = lower.side === ABOVE ? 1 : 0;
  const keyAt = (index: number): Key =>
    moveKey(domain, lower.key, scaleDuration(by, index + skipped));
  if (isInfinite(upper.key)) return { count: Infinity, at: keyAt };

  function at(index: number): Key | undefined {
    // A step that leaves the domain has passed the end too.
    const key = unlessOutOfRange(() => keyAt(index));
    if (key === undefined) return undefined;
    return compareCuts(domain, cut(key, BELOW), upper) < 0 ? key : undefined;
  }

  // Refuses at once a duration that the domain cannot add.
  at(1);
  let count: number | undefined;
  return {
    at,
    get count() {
      return (count ??= countWhile((index) => at(index) !== undefined));
    },
  };
}

/** The first index that fails a test which all later ones fail too; at most 2^53. */
function countWhile(passes: (index: number) => boolean): number {
  let low = 0;
  let high = 1;
  while (high < 2 ** 53 && passes(high)) high *= 2;
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
