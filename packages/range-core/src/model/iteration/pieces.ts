import type { Step } from '../amount.js';
import { between, isEmpty, type Bounds } from '../bounds.js';
import { BELOW, cut, type Cut, type Key } from '../cut.js';
import { unsupported } from '../domain.js';
import { compareCuts } from '../order.js';
import { strideOf } from './walks.js';

/** Finds each of the consecutive pieces of a range: `size` values each, or `size` wide. */
export function chunkFinder(bounds: Bounds, size: Step): (index: number) => Bounds | undefined {
  const { domain, begin, end, lower, upper } = bounds;
  if (isEmpty(bounds)) return () => undefined;
  if (!domain.isDiscrete && !domain.add) unsupported(domain, 'add');
  const starts = strideOf(
    domain.isDiscrete ? bounds : between(domain, cut(lower.key, BELOW), cut(upper.key, BELOW)),
    size,
  );
  const cutAt = (index: number): Cut | undefined => {
    const key = starts.at(index);
    // Rounding error alone must not leave a sliver as a last piece.
    const isSliver = domain.isReal && (upper.key as number) - (key as number) < Number(size) * 1e-9;
    return key === undefined || isSliver ? undefined : cut(key, BELOW);
  };
  return (index) => {
    const from = index === 0 ? begin : cutAt(index);
    return from && between(domain, from, cutAt(index + 1) ?? end);
  };
}

/** The pieces of a range when it is cut just below each key that lies inside it. */
export function splitBounds(bounds: Bounds, keys: Key[]): Bounds[] {
  const { domain, end, upper } = bounds;
  const pieces: Bounds[] = [];
  let rest = bounds;
  for (const place of keys
    .map((key) => cut(key, BELOW))
    .sort((a, b) => compareCuts(domain, a, b))) {
    if (compareCuts(domain, rest.lower, place) < 0 && compareCuts(domain, place, upper) < 0) {
      pieces.push(between(domain, rest.begin, place));
      rest = between(domain, place, end);
    }
  }
  return isEmpty(rest) ? pieces : [...pieces, rest];
}
