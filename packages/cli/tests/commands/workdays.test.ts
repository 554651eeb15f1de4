import { expect, test } from 'vitest';
import { rowsOf } from '../run.js';

test('business days are counted and added', () => {
  expect(rowsOf('workdays 2024-12-20 2025-01-06 --country US')).toEqual([
    '2024-12-20 2025-01-06 9',
  ]);
  expect(rowsOf('workdays 2024-12-23 -1 --weekend fri,sat')).toEqual(['2024-12-23 2024-12-22 -1']);
});
