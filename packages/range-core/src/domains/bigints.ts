import { expectArgument } from '../checks/guards.js';
import type { Key } from '../model/cut.js';
import { createDomain, type Domain } from '../model/domain.js';

const SEARCH_LIMIT = 1n << 1024n;

function toBigInt(amount: number | bigint): bigint {
  expectArgument(typeof amount === 'bigint' || Number.isInteger(amount), 'a whole number', amount);
  return BigInt(amount);
}

/**
 * The domain of bigints, which is their default. It is discrete, and has no limit of size.
 *
 * @example
 * ```ts
 * range(1n, 3n, { domain: bigints }).toArray(); // => [ 1n, 2n, 3n ]
 * ```
 */
export const bigints: Domain<bigint> = createDomain({
  name: 'bigints',
  expected: 'a bigint',
  isDiscrete: true,
  limits: [-SEARCH_LIMIT, SEARCH_LIMIT],
  isLimitless: true,
  toKey: (value) => (typeof value === 'bigint' ? value : undefined),
  next: (key: bigint) => key + 1n,
  add: (key: bigint, amount) => key + toBigInt(amount),
  distance: (from: bigint, to: bigint) => toCount(to - from),
  stride(_, lower, upper, by = 1) {
    const first = lower.key as bigint;
    const step = toBigInt(by);
    const count =
      upper.key === Infinity
        ? Infinity
        : toCount(((upper.key as bigint) - first + step - 1n) / step);
    return {
      count,
      at: (i): Key | undefined => (i < count ? first + BigInt(i) * step : undefined),
    };
  },
});

// A count too large for a number must not pass for an endless one.
function toCount(count: bigint): number {
  return Math.min(Number(count), Number.MAX_VALUE);
}
