import { expect, test } from 'vitest';
import { files, notesOf, refusalOf, rowsOf } from '../run.js';

const ROTA = 'who,start,end\na,0,10\nb,0,10\n';

test('two files are sets', () => {
  const [other] = files({ other: 'start,end\n2,3\n8,12\n' });
  expect(rowsOf(['intersect', '-', other], ROTA)).toEqual(['2 3', '8 10']);
  expect(rowsOf(['subtract', '-', other, '--from', '1'], ROTA)).toEqual(['1 2', '3 8']);
});

test('groups meet their own, and may be in one file only', () => {
  const [leave] = files({ leave: 'who,start,end\nb,2,12\nc,0,5\n' });
  expect(rowsOf(['subtract', '-', leave, '--by', 'who'], ROTA)).toEqual(['a 0 10', 'b 0 2']);
  expect(rowsOf(['intersect', '-', leave, '--by', 'who'], ROTA)).toEqual(['b 2 10']);
});

test('a file without the column of groups counts for each, with a note', () => {
  const [closed] = files({ closed: 'start,end\n2,12\n' });
  expect(rowsOf(['subtract', '-', closed, '--by', 'who'], ROTA)).toEqual(['a 0 2', 'b 0 2']);
  expect(notesOf(['subtract', '-', closed, '--by', 'who'], ROTA)).toContain('every group');
  expect(refusalOf(['subtract', '-', closed, '--by', 'room'], ROTA)).toContain('no file has');
});
