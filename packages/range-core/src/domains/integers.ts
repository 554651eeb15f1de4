import type { Domain } from '../model/domain.js';
import { locateNumber, numericDomain } from '../model/numeric-domain.js';

/**
 * The domain of whole numbers up to `Number.MAX_SAFE_INTEGER`. It is discrete, so 1 to 2 and 3 to 4
 * touch.
 *
 * @example
 * ```ts
 * range(1, 2, { domain: integers }).join([3, 5]); // => Range<integers> [1, 5)
 * ```
 */
export const integers: Domain<number> = numericDomain(1 - 2 ** 53, 2 ** 53 - 1, {
  name: 'integers',
  expected: 'a safe integer',
  isDiscrete: true,
  toKey: (value) => (Number.isSafeInteger(value) ? (value as number) + 0 : undefined),
  locate: locateNumber,
  isStoredAsNumber: true,
});
