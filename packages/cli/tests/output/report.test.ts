import { expect, test } from 'vitest';
import { spanwise } from '../run.js';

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
