import { expect, test } from 'vitest';
import { rowsOf } from '../run.js';

test('durations and ranges are explained, and added up', async () => {
  expect(await rowsOf('duration 1h30 10-20min')).toEqual([
    '1h30 1 hr 30 min PT1H30M PT1H30M 5400000 5400000',
    '10-20min 10 min to 20 min PT10M PT20M 600000 1200000',
  ]);
  expect((await rowsOf('duration 10:43 32:30 --clock m:ss --sum'))[0]).toContain('43 min 13 sec');
});
