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

test('--priority is needed only where two labels overlap', async () => {
  const log = 'start,end,status\n1,4,up\n2,3,UP\n4,6,down\n5,5,up\n';
  expect(await rowsOf('flatten --label status', log)).toEqual(['1 4 up', '4 6 down']);
  expect(await rowsOf('flatten --label status --to 6', rota)).toEqual(['3 6 Available']);
  expect((await spanwise('flatten --label status', rota)).stderr).toContain(
    '"Available" and "planned" overlap at 6; --priority',
  );
});
