import type { Domain } from '../domain.js';
import { locateNumber, numericScale } from './numeric.js';

/** Finite numbers. Dense; iterates by 1 from the begin. The default for `number`. */
export const reals: Domain<number> = numericScale(-Number.MAX_VALUE, Number.MAX_VALUE, {
  name: 'reals',
  expected: 'a finite number',
  isReal: true,
  // Adding zero turns -0 into 0.
  toKey: (value) => (Number.isFinite(value) ? (value as number) + 0 : undefined),
  locate: locateNumber,
});
