import type { Domain } from '../model/domain.js';
import { measuredStride } from '../model/iteration/stride.js';
import { isDate } from '../time-values/date.js';
import { locateNumber, numericDomain } from './numeric.js';

/** `Date` values. Dense, measured and stepped in milliseconds. The default for `Date`. */
export const instants: Domain<Date> = numericDomain(-8.64e15, 8.64e15, {
  name: 'instants',
  expected: 'a valid Date',
  epochUnit: 'millisecond',
  toKey: (value) => (isDate(value) ? locateNumber(value.getTime()) : undefined),
  fromKey: (key: number) => new Date(key),
  write: (key: number) => new Date(key).toISOString(),
  // Unlike reals, time has no natural step of 1.
  stride: measuredStride,
});
