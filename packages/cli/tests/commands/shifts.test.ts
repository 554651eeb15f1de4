import { expect, test } from 'vitest';
import { rowsOf, sample } from '../run.js';

test('hours are added up by the first rule that matches', () => {
  expect(rowsOf(['shifts', sample('shifts.csv'), '--rules', sample('rules.json')])).toEqual([
    'holiday 6',
    'weekend 8',
    'night 5',
    'standard 10',
  ]);
});
