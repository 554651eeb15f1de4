import { MAX_DAY, MIN_DAY } from '../calendar/civil.js';
import { formatDay, readDay } from '../calendar/iso-day.js';
import type { Domain } from '../model/domain.js';
import { numericDomain } from './numeric.js';

/** Gregorian days such as `'2024-02-29'`; years outside 0 to 9999 are signed. Discrete. */
export const days: Domain<string> = numericDomain(MIN_DAY, MAX_DAY, {
  name: 'days',
  expected: 'a real day as YYYY-MM-DD',
  isDiscrete: true,
  epochUnit: 'day',
  toKey: (value) => (typeof value === 'string' ? readDay(value) : undefined),
  fromKey: formatDay,
  write: formatDay,
  read: readDay,
});
