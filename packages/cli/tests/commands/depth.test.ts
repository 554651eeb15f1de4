import { expect, test } from 'vitest';
import { rowsOf, spanwise } from '../run.js';

const CALLS = 'start,end\n1,5\n2,3\n3,4\n7,8\n';

test('spans are counted where there are any, and one that ends as another starts adds nothing', async () => {
  expect(await rowsOf('depth', CALLS)).toEqual(['1 2 1', '2 4 2', '4 5 1', '7 8 1']);
  expect(await rowsOf('depth --from 3 --to 4.5', CALLS)).toEqual(['3 4 2', '4 4.5 1']);
});

test('the table ends with the peak', async () => {
  expect((await spanwise('depth', CALLS)).stdout).toMatch(/\npeak 2, first from 2 to 4\n$/);
});

test('under --by it ends with the peak of one group, and then of all together', async () => {
  const { stdout } = await spanwise('depth --by g', 'g,start,end\na,1,5\na,2,3\nb,2,9\n');
  expect(stdout.split('\n').slice(-3, -1)).toEqual([
    'highest in one group (a): peak 2, first from 2 to 3',
    'all groups together: peak 3, first from 2 to 3',
  ]);
});
