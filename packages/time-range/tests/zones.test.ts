import { dateTimes } from '@spanwise/time-range';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

test('this run has the system zone and the date that it was given', () => {
  expect([DateTime.now().zoneName, DateTime.utc().toISODate()]).toEqual([
    process.env.TZ,
    process.env.TODAY,
  ]);
});

test('an unknown zone is refused', () => {
  expect(() => dateTimes('Mars/Olympus')).toBeRefused('UNKNOWN_ZONE');
});
