import type { Domain } from '../domain.js';
import { locateNumber, numericScale } from './numeric.js';

/** Safe integers. Discrete. */
export const integers: Domain<number> = numericScale(1 - 2 ** 53, 2 ** 53 - 1, {
  name: 'integers',
  expected: 'a safe integer',
  isDiscrete: true,
  toKey: (value) => (Number.isSafeInteger(value) ? (value as number) + 0 : undefined),
  locate: locateNumber,
});
