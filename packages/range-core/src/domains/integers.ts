import type { Domain } from '../model/domain.js';
import { locateNumber, numericDomain } from '../model/numeric-domain.js';

/** Safe integers. Discrete. */
export const integers: Domain<number> = numericDomain(1 - 2 ** 53, 2 ** 53 - 1, {
  name: 'integers',
  expected: 'a safe integer',
  isDiscrete: true,
  toKey: (value) => (Number.isSafeInteger(value) ? (value as number) + 0 : undefined),
  locate: locateNumber,
  isStoredAsNumber: true,
});
