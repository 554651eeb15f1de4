import { expect, test } from 'vitest';
import { refusalOf, rowsOf, spanwise } from '../run.js';

test('business days are counted and added', async () => {
  expect(await rowsOf('workdays 2024-12-20 2025-01-06 --country US')).toEqual([
    '2024-12-20 2025-01-06 9',
  ]);
  expect(await rowsOf('workdays 2024-12-23 -1 --weekend fri,sat')).toEqual([
    '2024-12-23 2024-12-22 -1',
  ]);
});

test('the result has the keys from, to and workdays', async () => {
  expect((await spanwise('workdays 2024-03-04 2 --format csv')).stdout).toBe(
    'from,to,workdays\n2024-03-04,2024-03-06,2\n',
  );
});

// 4 March 2024 is a Monday.
test.each([
  ['2024-03-04 2024-03-11', 5],
  ['2024-03-11 2024-03-04', -5],
  ['2024-03-04 2024-03-04', 0],
  ['2024-03-04 2024-03-11 --inclusive', 6],
  ['2024-03-11 2024-03-04 --inclusive', -6],
  ['2024-03-04 2024-03-11 --weekend none', 7],
  ['2024-03-04 2024-03-11 --weekend sun', 6],
  ['2024-03-04 2024-03-11 --holidays 2024-03-05,2024-03-06 --holidays 2024-03-09', 3],
  ['2024-03-04 2024-03-11 --holidays 2024-03-05 --workdays 2024-03-05,2024-03-09', 6],
  ['2025-01-06 2025-01-13 --country DE', 5],
  ['2025-01-06 2025-01-13 --country DE --state BY', 4],
  ['2025-01-06 2025-01-13 --country DE --state BY --holidays 2025-01-07', 3],
])('%s counts %i', async (args, count) => {
  expect(await rowsOf(`workdays ${args}`)).toEqual([`${args.slice(0, 21)} ${count}`]);
});

test.each([
  ['2024-03-08 +1', '2024-03-11'],
  ['2024-03-09 1', '2024-03-11'],
  ['2024-03-09 -1', '2024-03-08'],
  ['2024-03-09 0', '2024-03-09'],
  ['2024-03-09 1 --roll following', '2024-03-12'],
  ['2024-03-09 0 --roll preceding', '2024-03-08'],
  ['2024-03-30 0 --roll modifiedFollowing', '2024-03-29'],
])('%s comes to %s', async (args, day) => {
  expect((await rowsOf(`workdays ${args}`))[0].split(' ')[1]).toBe(day);
});

test.each([
  ['2024-02-30 1', '2024-02-30'],
  ['2024-03-04 soon', 'soon'],
  ['2024-03-04 1 --roll sideways', '--roll'],
  ['2024-03-04 1 --weekend caturday', 'caturday'],
  ['2024-03-04 1 --state CA', 'a state needs a country'],
  ['2024-03-04 1 --types bank', 'need a country'],
  ['2024-03-04 1 --country US --types federal', '--types'],
])('%s is refused', async (args, message) => {
  expect(await refusalOf(`workdays ${args}`)).toContain(message);
});
