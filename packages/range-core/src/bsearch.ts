import { isBounded, isEmpty, type Bounds } from './bounds.js';
import { isInfinite } from './cut.js';
import { unsupported, type Key } from './domain.js';
import { sizeOf, strideOf } from './iteration.js';

/** The members of a range, numbered from `low` up to but not `high`. */
type Numbering = [low: bigint, high: bigint, keyAt: (ordinal: bigint) => Key | undefined];

/** The key of the least member that passes a test which all greater members pass too. */
export function search(bounds: Bounds, passes: (key: Key) => boolean): Key | undefined {
  if (isEmpty(bounds)) return undefined;
  const [least, limit, keyAt] = numberingOf(bounds);
  let [low, high] = [least, limit];
  let noBegin = isInfinite(bounds.lower.key);
  let noEnd = isInfinite(bounds.upper.key);
  // Towards a missing end the probes gallop, since a test may be costly on huge values.
  for (let reach = 1n; low < high; reach *= 2n) {
    const half = (high - low) / 2n;
    const probe =
      noBegin === noEnd || reach > half ? low + half : noEnd ? low + reach : high - reach;
    const key = keyAt(probe);
    if (key === undefined || passes(key)) [high, noEnd] = [probe, false];
    else [low, noBegin] = [probe + 1n, false];
  }
  return high < limit ? keyAt(high) : undefined;
}

function numberingOf(bounds: Bounds): Numbering {
  const { domain, lower, upper } = bounds;
  const { limits, isReal } = domain;
  if (!limits) {
    if (!domain.isDiscrete) unsupported(domain, 'be searched');
    const stride = strideOf(bounds);
    const count = isBounded(bounds) ? sizeOf(bounds) : Number.MAX_SAFE_INTEGER;
    return [0n, BigInt(count), (ordinal) => stride.at(Number(ordinal))];
  }
  // The bits of a positive double rise with it, so halving them finds the last bit in 64 probes.
  const bits = new BigInt64Array(1);
  const float = new Float64Array(bits.buffer);
  const ordinalOf = (key: Key): bigint => {
    if (!isReal) return BigInt(key as number);
    float[0] = Math.abs(key as number);
    return (key as number) < 0 ? -bits[0] : bits[0];
  };
  return [
    ordinalOf(isInfinite(lower.key) ? limits[0] : lower.key) + BigInt(lower.side),
    isInfinite(upper.key) ? ordinalOf(limits[1]) + 1n : ordinalOf(upper.key) + BigInt(upper.side),
    (ordinal) => {
      if (!isReal) return domain.isNumeric ? Number(ordinal) : ordinal;
      bits[0] = ordinal < 0 ? -ordinal : ordinal;
      return ordinal < 0 ? -float[0] : float[0];
    },
  ];
}
