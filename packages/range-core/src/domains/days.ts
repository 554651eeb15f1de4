import { formatDay, MAX_DAY, MIN_DAY, readDay } from '../civil.js';
import type { Domain } from '../domain.js';
import { numericScale } from './numeric.js';

/** Gregorian days such as `'2024-02-29'`; years outside 0 to 9999 are signed. Discrete. */
export const days: Domain<string> = numericScale(MIN_DAY, MAX_DAY, {
  name: 'days',
  expected: 'a real day as YYYY-MM-DD',
  isDiscrete: true,
  epochUnit: 'day',
  toKey: (value) => (typeof value === 'string' ? readDay(value) : undefined),
  fromKey: formatDay,
  write: formatDay,
  read: readDay,
});
