import { expect, test } from 'vitest';
import { rowsOf, spanwise } from '../run.js';

test('each pair comes once, with its lines and its common part; spans that touch are no pair', async () => {
  const pairs = JSON.parse(
    (await spanwise('overlaps --format json', 'start,end\n3,9\n\n1,5\n4,6\n9,10\n')).stdout,
  );
  expect(pairs.sort((a, b) => a.start - b.start || a.end - b.end)).toEqual([
    { start: 3, end: 5, lines: [2, 4] },
    { start: 4, end: 5, lines: [4, 5] },
    { start: 4, end: 6, lines: [2, 5] },
  ]);
});

test('only rows of one group are pairs', async () => {
  expect(await rowsOf('overlaps --by who', 'who,start,end\na,1,5\nb,1,5\na,4,6\n')).toEqual([
    'a 4 5 2,4',
  ]);
});

test('--keep adds the cells of both rows, those of the earlier line first', async () => {
  const input = 'id,start,end\n007,5,9\n008,1,6\n';
  expect(await rowsOf('overlaps --keep id,start', input)).toEqual(['5 6 2,3 007 5 008 1']);
});
