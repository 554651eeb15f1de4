import { days, instants, SparseRange } from '@spanwise/sparse-range';
import dayjs from 'dayjs';
import durationPlugin from 'dayjs/plugin/duration.js';
import moment from 'moment';
import { expect, test } from 'vitest';

dayjs.extend(durationPlugin);

test.each([
  ['Moment', moment.duration],
  ['Day.js', dayjs.duration],
])('a sparse range takes a duration of %s as an amount', (_, make) => {
  const leave = SparseRange.parse('2025-01-30..2025-01-31, 2025-02-03', { domain: days });
  expect(String(leave.shift(make(2, 'days')))).toBe('2025-02-01..2025-02-02,2025-02-05');
  expect(String(leave.closeGaps(make(2, 'days')))).toBe('2025-01-30..2025-02-03');
  expect(leave.dropShorterThan(make(2, 'days')).size).toBe(2);
  expect(leave.buffer(make(1, 'days')).size).toBe(7);
  expect(leave.advance('2025-01-30', make(3, 'days'))).toBe('2025-02-04');

  const hour = SparseRange.from([[new Date(0), new Date(3_600_000)]], { domain: instants });
  expect(hour.shift(make(90, 'minutes')).min).toEqual(new Date(5_400_000));
});
