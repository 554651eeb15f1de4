import { expect, test } from 'vitest';
import { refusalOf, rowsOf } from '../run.js';

test('a date is explained, with its bounds', async () => {
  expect(await rowsOf('edtf 198u --draft')).toEqual([
    '198X date 1 1980-01-01 1989-12-31 the 1980s',
  ]);
});

test('catalogue wording is read under --catalogue, and shown beside its EDTF', async () => {
  expect((await rowsOf('edtf --catalogue 1830-41'))[0]).toMatch(
    /^1830-41 1830\/1841 interval 0 1830-01-01 1841-12-31/,
  );
  expect(await refusalOf('edtf --catalogue 12/4/1931')).toContain('--date-order');
  expect((await rowsOf('edtf --catalogue 12/4/1931 --date-order dmy'))[0]).toContain(
    ' 1931-04-12 ',
  );
});
