import { expect, test } from 'vitest';
import { rowsOf, spanwise } from '../run.js';

test('gaps takes a window and a zone', () => {
  const busy =
    'start,end\n2024-03-31 01:00,2024-03-31 04:00\n2024-03-31T10:00Z,2024-03-31T11:00Z\n';
  expect(rowsOf('gaps --zone Europe/Berlin', busy)).toEqual([
    '2024-03-31T04:00:00+02:00 2024-03-31T12:00:00+02:00',
  ]);
  expect(
    spanwise('gaps --zone Europe/Berlin --from 2024-03-31 --to 2024-04-01', busy).stdout,
  ).toContain('3 gaps, total 1,200 minutes');
});
