import { expect, test } from 'vitest';
import { rowsOf, spanwise } from '../run.js';

const hostile = 'who,start,end\n=1+1,-2,-1\n"\x1b[2Ja\u202e,b",1,2\n';

test('CSV defuses formulas, but not numbers', async () => {
  expect((await spanwise('merge --by who --format csv', hostile)).stdout).toContain(
    "\n'=1+1,-2,-1\n",
  );
});

test.each(['table', 'timeline', 'json'])('%s has no control characters', async (format) => {
  expect((await spanwise(`merge --by who --format ${format}`, hostile)).stdout).toMatch(
    /^[^\p{Cc}\u202e]+(\n[^\p{Cc}\u202e]*)+$/u,
  );
});

test.each(['UTC', 'Asia/Kathmandu', 'America/St_Johns', 'Europe/Amsterdam'])(
  'CSV has the times that JSON has, in %s',
  async (zone) => {
    const starts = Array.from({ length: 3000 }, (_, i) => Date.UTC(1890, 0) + i * 1_700_003_250);
    const rows = starts.map((start, i) => `${'é😀'.repeat(i % 3)}x,${start},${start + 1750}`);
    const input = `who,start,end\n${rows.join('\n')}`;
    const args = `merge --by who --epoch ms --zone ${zone}`;
    const { stdout } = await spanwise(`${args} --format csv`, input);
    expect(stdout.replaceAll(',', ' ').split('\n').slice(1, -1)).toEqual(await rowsOf(args, input));
  },
);

test('CSV has any number, and a cell of any length', async () => {
  const name = 'é'.repeat(200_000);
  const rows = ['-5,0', '9,10', '99.5,100', '2147483647,2147483648'].map(
    (row) => `${name},${row}\n`,
  );
  const input = `by,start,end\n${rows.join('')}`;
  expect((await spanwise('merge --by by --format csv', input)).stdout).toBe(input);
});
