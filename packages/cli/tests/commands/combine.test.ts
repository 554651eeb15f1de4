import { expect, test } from 'vitest';
import { files, notesOf, refusalOf, rowsOf } from '../run.js';

const ROTA = 'who,start,end\na,0,10\nb,0,10\n';

test('two files are sets', async () => {
  const [other] = files({ other: 'start,end\n2,3\n8,12\n' });
  expect(await rowsOf(['intersect', '-', other], ROTA)).toEqual(['2 3', '8 10']);
  expect(await rowsOf(['subtract', '-', other, '--from', '1'], ROTA)).toEqual(['1 2', '3 8']);
});

test('groups meet their own, and may be in one file only', async () => {
  const [leave] = files({ leave: 'who,start,end\nb,2,12\nc,0,5\n' });
  expect(await rowsOf(['subtract', '-', leave, '--by', 'who'], ROTA)).toEqual(['a 0 10', 'b 0 2']);
  expect(await rowsOf(['intersect', '-', leave, '--by', 'who'], ROTA)).toEqual(['b 2 10']);
});

test('a file without the column of groups counts for each, with a note', async () => {
  const [closed] = files({ closed: 'start,end\n2,12\n' });
  expect(await rowsOf(['subtract', '-', closed, '--by', 'who'], ROTA)).toEqual(['a 0 2', 'b 0 2']);
  expect(await notesOf(['subtract', '-', closed, '--by', 'who'], ROTA)).toContain('every group');
  expect(await refusalOf(['subtract', '-', closed, '--by', 'room'], ROTA)).toContain('no file has');
});
