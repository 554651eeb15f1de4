import { expect, test } from 'vitest';
import { rowsOf } from '../run.js';

test('a date is explained, with its bounds', () => {
  expect(rowsOf('edtf 198u --draft')).toEqual(['198X date 1 1980-01-01 1989-12-31 the 1980s']);
});
