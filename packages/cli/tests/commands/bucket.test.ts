import { expect, test } from 'vitest';
import { rowsOf, sample } from '../run.js';

test('rows are counted and summed for each period', () => {
  expect(
    rowsOf(['bucket', sample('meter.csv'), '--every', '3min', '--sum', 'kwh']).map((row) =>
      row.slice(42),
    ),
  ).toEqual(['1 5.6', '1 3.8', '1 13.2', '2 1014.4']);
  expect(rowsOf(['bucket', sample('meter.csv'), '--every', 'month', '--sum', 'kwh'])).toEqual([
    '2024-03-01 2024-04-01 5 1037',
  ]);
});
