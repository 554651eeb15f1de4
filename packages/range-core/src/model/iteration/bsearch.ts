import { refuse } from '../../checks/errors.js';
import { isBounded, isEmpty, type Bounds } from '../bounds.js';
import { ABOVE, BELOW, cut, isInfinite, type Cut, type Key } from '../cut.js';
import { unsupported } from '../domain.js';
import { sizeOf, strideOf } from './walks.js';

/** The members of a range, numbered from `first` up to but not `limit`. */
interface Numbering {
  readonly first: bigint;
  readonly limit: bigint;
  /** Whether the range has members beyond these, towards a missing end. */
  readonly isCutShort: boolean;
  readonly keyAt: (ordinal: bigint) => Key | undefined;
}

/** The key of the least member that passes a test which all greater members pass too. */
export function search(bounds: Bounds, passes: (key: Key) => boolean): Key | undefined {
  if (isEmpty(bounds)) return undefined;
  const { first, limit, isCutShort, keyAt } = numberingOf(bounds);
  let low = first;
  let high = limit;
  let lacksBegin = isInfinite(bounds.lower.key);
  let lacksEnd = isInfinite(bounds.upper.key);
  for (let reach = 1n; low < high; reach *= 2n) {
    const half = (high - low) / 2n;
    let probe = low + half;
    // Towards a missing end the probes gallop, since a test may be costly on huge values.
    if (lacksBegin !== lacksEnd && reach <= half) probe = lacksEnd ? low + reach : high - reach;
    const key = keyAt(probe);
    if (key === undefined || passes(key)) {
      high = probe;
      lacksEnd = false;
    } else {
      low = probe + 1n;
      lacksBegin = false;
    }
  }
  // No probe towards a missing end gave the other answer, so the turning point may lie further on.
  if (isCutShort && (lacksBegin || lacksEnd)) {
    refuse(
      'TOO_LARGE',
      'a test that changes its answer within reach, or finite ends',
      'an endless search',
    );
  }
  return high < limit ? keyAt(high) : undefined;
}

function numberingOf(bounds: Bounds): Numbering {
  const { domain, lower, upper } = bounds;
  if (!domain.limits) return numberingBySteps(bounds);
  const [least, greatest] = domain.limits;
  const ordinalOf = ({ key, side }: Cut): bigint =>
    (domain.isReal ? ordinalOfDouble(key as number) : BigInt(key as number)) + BigInt(side);
  const keyAt = (ordinal: bigint): Key => {
    if (domain.isReal) return doubleAt(ordinal);
    return domain.isNumeric ? Number(ordinal) : ordinal;
  };
  let first = ordinalOf(isInfinite(lower.key) ? cut(least, BELOW) : lower);
  let limit = ordinalOf(isInfinite(upper.key) ? cut(greatest, ABOVE) : upper);
  const isCutShort = domain.isLimitless === true;
  // The finite end may itself lie past the limits, and the search then reaches as far from there.
  if (isCutShort && first >= limit) {
    if (isInfinite(upper.key)) limit += first;
    else first += limit;
  }
  return { first, limit, isCutShort, keyAt };
}

function numberingBySteps(bounds: Bounds): Numbering {
  if (!bounds.domain.isDiscrete) unsupported(bounds.domain, 'be searched');
  const stride = strideOf(bounds);
  const count = isBounded(bounds) ? sizeOf(bounds) : Number.MAX_SAFE_INTEGER;
  const keyAt = (ordinal: bigint): Key | undefined => stride.at(Number(ordinal));
  return { first: 0n, limit: BigInt(count), isCutShort: true, keyAt };
}

// The bits of a positive double rise with it, so halving them finds the last bit in 64 probes.
const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function ordinalOfDouble(value: number): bigint {
  BITS.setFloat64(0, Math.abs(value));
  return value < 0 ? -BITS.getBigInt64(0) : BITS.getBigInt64(0);
}

function doubleAt(ordinal: bigint): number {
  BITS.setBigInt64(0, ordinal < 0 ? -ordinal : ordinal);
  return ordinal < 0 ? -BITS.getFloat64(0) : BITS.getFloat64(0);
}
