import { expect, test } from 'vitest';
import { rowsOf, sample, spanwise } from '../run.js';

test('merge ends with a count and a total', () => {
  const { stdout, stderr, status } = spanwise(['merge', sample('incidents.csv')]);
  expect([stdout.split('\n').at(-2), stderr, status]).toEqual([
    '4 ranges, total 170 minutes (2h 50m)',
    '',
    0,
  ]);
});

test('merge takes numbers, days and groups', () => {
  expect(JSON.parse(spanwise('merge --format json', 'From,To\n5,7\n1,3\n2,4.5\n').stdout)).toEqual([
    { start: 1, end: 4.5 },
    { start: 5, end: 7 },
  ]);
  const leave =
    'who,start,end\nb,2024-03-01,2024-03-04\na,2024-03-01,2024-03-01\nb,2024-03-05,2024-03-06\n';
  expect(rowsOf('merge --by who', leave)).toEqual([
    'b 2024-03-01 2024-03-04',
    'b 2024-03-05 2024-03-06',
  ]);
  expect(rowsOf('merge --by who --inclusive', leave)).toEqual([
    'a 2024-03-01 2024-03-01',
    'b 2024-03-01 2024-03-06',
  ]);
});

test('decimal lengths have no binary dust', () => {
  expect(spanwise('merge', 'start,end\n0.1,0.3\n1000.1,1000.3\n').stdout).toContain(
    '2 ranges, total 0.4\n',
  );
});
