import { expect, test } from 'vitest';
import { rowsOf, spanwise } from '../run.js';

const rota = 'start,end,status\n3,12,Available\n12,18,standby\n6,15,planned\n';

test('each moment gets the first listed of its labels', async () => {
  expect(await rowsOf('flatten --label status --priority planned,available,standby', rota)).toEqual(
    ['3 6 available', '6 15 planned', '15 18 standby'],
  );
});

test('a label that is not listed is refused', async () => {
  expect(
    (await spanwise('flatten --label status --priority planned,available', rota)).stderr,
  ).toContain('line 3, column "status": the label "standby" is not in --priority');
});
