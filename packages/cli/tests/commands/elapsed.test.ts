import { expect, test } from 'vitest';
import { refusalOf, rowsOf, spanwise } from '../run.js';

const ARGS = ['elapsed', '--hours', 'mon-fri 09:00-17:00', '--zone', 'Europe/London'];

test('each row has its working time, in the order of the file, even if that is none', async () => {
  const tickets =
    'opened,closed\n2024-12-24 16:00,2024-12-27 10:30\n2024-12-21 10:00,2024-12-21 10:00\n';
  expect(await rowsOf([...ARGS, '--country', 'GB'], tickets)).toEqual([
    '2 2024-12-24T16:00:00Z 2024-12-27T10:30:00Z 2.5',
    '3 2024-12-21T10:00:00Z 2024-12-21T10:00:00Z 0',
  ]);
});

test('days are whole', async () => {
  expect(await rowsOf([...ARGS, '--inclusive'], 'from,to\n2024-03-11,2024-03-15\n')).toEqual([
    '2 2024-03-11 2024-03-15 40',
  ]);
});

test('hours that are not days and times are refused', async () => {
  expect(await refusalOf('elapsed --hours 9-5', 'start,end\n')).toContain("'mon-fri 09:00-17:00'");
});

test('--keep adds columns, which replace none of its own', async () => {
  const input = 'id,hours,start,end\n007,9,2024-03-05 08:00,2024-03-05 11:00\n';
  const args = [
    'elapsed',
    '--hours',
    'daily 09:00-17:00',
    '--keep',
    'id,hours',
    '--format',
    'json',
  ];
  const [row] = JSON.parse((await spanwise(args, input)).stdout);
  expect(row).toMatchObject({ line: 2, hours: 2, id: '007', 'row.hours': '9' });
});
