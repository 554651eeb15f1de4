import { addMonths, MAX_DAY, MIN_DAY } from '../calendar/civil.js';
import { formatDay, readDay } from '../calendar/iso-day.js';
import { refuse } from '../checks/errors.js';
import type { Domain } from '../model/domain.js';
import { numericDomain } from '../model/numeric-domain.js';
import { plainDayOf } from '../time-values/plain-date.js';

/**
 * The domain of calendar days, written as `'2024-02-29'`. It is discrete. Years outside 0 to 9999
 * have a sign.
 *
 * @example
 * ```ts
 * range('2024-02-01', '2024-02-29', { domain: days }).size; // => 29
 * ```
 */
export const days: Domain<string> = numericDomain(MIN_DAY, MAX_DAY, {
  name: 'days',
  expected: 'a real day as YYYY-MM-DD, or a Temporal.PlainDate',
  expectedText: 'a real day as YYYY-MM-DD',
  isDiscrete: true,
  epochUnit: 'day',
  toKey: plainDayOf,
  fromKey: formatDay,
  write: formatDay,
  read: (text) => readDay(text),
  addCalendar(day: number, months, count) {
    const moved = addMonths(day, months) + count;
    if (moved >= MIN_DAY && moved <= MAX_DAY) return moved;
    return refuse('OUT_OF_RANGE', 'a result within days', { months, days: count });
  },
});
