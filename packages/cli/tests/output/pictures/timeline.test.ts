import { expect, test } from 'vitest';
import { spanwise } from '../../run.js';

const linesOf = async (args, input, width = 20) =>
  (await spanwise(`${args} --format timeline`, input, { env: { COLUMNS: String(width) } })).stdout
    .split('\n\n')[0]
    .split('\n');

test('the shade of a cell is the share of it that is covered', async () => {
  const input = 'start,end\n0,10\n10,11\n20,25\n30,39\n50,53\n55,58\n';
  expect((await linesOf('merge --from 0 --to 200', input))[0]).toBe('█░▒▓·▒··············');
  expect((await linesOf('gaps --from 0 --to 200', input))[0]).toBe('·▓▒░█▒██████████████');
});

test('each label has a line of its own', async () => {
  expect(
    (await linesOf('flatten --label l --priority a,b', 'start,end,l\n0,17,b\n5,10,a\n')).slice(
      0,
      2,
    ),
  ).toEqual(['a  ·····█████·······', 'b  █████·····███████']);
});

test('a group with nothing in the window keeps its lane', async () => {
  expect((await linesOf('merge --by who --to 5', 'who,start,end\na,0,5\nb,7,9\n'))[1]).toBe(
    `b  ${'·'.repeat(17)}`,
  );
});

test('amounts are drawn to a scale, on both sides of zero', async () => {
  const input = 'date,n\n2024-03-01,3\n2024-03-02,1.5\n2024-03-03,-2\n2024-03-04,0.01\n';
  expect((await linesOf('bucket --every day --sum n', input)).slice(0, 6)).toEqual([
    'n',
    ' 3 │████',
    ' 2 │████▄▄▄▄',
    ' 1 │████████    ▁▁▁▁',
    '-1 │        ████',
    '-2 │        ████',
  ]);
});

test('the axis spans the window, with ticks at round times in the zone', async () => {
  const args = 'merge --zone Asia/Kolkata --from 2024-03-05T05:00 --to 2024-03-06T05:00';
  expect(
    (await linesOf(args, 'start,end\n2024-03-05 06:00,2024-03-05 12:00\n', 48)).slice(0, 3),
  ).toEqual([
    '··████████████··································',
    '└─┬───────────┬───────────┬───────────┬────────┘',
    '06:00       12:00       18:00       Mar 6',
  ]);
});
