import { sumDurations } from '@spanwise/duration-parse';
import { expect, test } from 'vitest';

test('sums carry time, but keep days and months apart', () => {
  expect(sumDurations(['10min 43s', '32min 30s'])).toEqual({ minutes: 43, seconds: 13 });
  expect(sumDurations(['1 day 20 h', { hours: 4.5, months: 1 }, -1000])).toEqual({
    months: 1,
    days: 1,
    hours: 24,
    minutes: 29,
    seconds: 59,
  });
  expect(() => sumDurations([{ hour: 1 }])).toBeRefused('INVALID_ARGUMENT');
});
