import { expect, test } from 'vitest';
import { rowsOf } from '../run.js';

test('an expression lists its days, without those filtered out', () => {
  expect(
    rowsOf(['dates', '2024-12-24 - 2024-12-29, -weekends, -holidays', '--country', 'GB']),
  ).toEqual(['2024-12-24', '2024-12-27']);
});
