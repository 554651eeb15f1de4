import type { Domain } from '../domain.js';
import { isDate } from '../guards.js';
import { measuredStride } from '../stride.js';
import { locateNumber, numericScale } from './numeric.js';

/** `Date` values. Dense, measured and stepped in milliseconds. The default for `Date`. */
export const instants: Domain<Date> = numericScale(-8.64e15, 8.64e15, {
  name: 'instants',
  expected: 'a valid Date',
  epochUnit: 'millisecond',
  toKey: (value) => (isDate(value) ? locateNumber(value.getTime()) : undefined),
  fromKey: (key: number) => new Date(key),
  write: (key: number) => new Date(key).toISOString(),
  // Unlike reals, time has no natural step of 1.
  stride: measuredStride,
});
