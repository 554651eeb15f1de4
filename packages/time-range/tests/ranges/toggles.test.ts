import { spansFromToggles } from '@spanwise/time-range';
import { expect, test } from 'vitest';
import { MINUTE } from '../fixtures.js';

test('toggles become spans', () => {
  const events = [
    { at: '2010-01-25', on: true },
    { at: '2009-12-20', on: true },
    { at: '2010-01-02', on: true },
    { at: '2010-01-10', on: false },
  ];
  expect(spansFromToggles(events).intersection(['2010-01-01', '2010-02-01']).measure).toBe(
    16 * 1440 * MINUTE,
  );
  expect(spansFromToggles(events, { until: '2010-01-05' })).toMatchObject({
    size: 1,
    measure: 16 * 1440 * MINUTE,
  });
  expect(spansFromToggles(events).measure).toBe(Infinity);
});
