import { expect, test } from 'vitest';
import { shell, spanwise } from './run.js';

test('a closed pipe ends the run quietly', () => {
  const many = `start,end\n${Array.from({ length: 50_000 }, (_, i) => `${2 * i},${2 * i + 1}`).join('\n')}`;
  expect(shell('(spanwise merge --format csv; echo $? >&2) | head -n 1', many)).toMatchObject({
    stdout: 'start,end\n',
    stderr: '0\n',
  });
});

test.each([
  ['merge missing.csv', 1, 'no such file'],
  ['merge --zone Nowhere', 1, 'Nowhere'],
  ['duration 42', 1, '--default-unit'],
  ['edtf 2004-13', 1, 'position 5'],
  ['workdays 2024-01-01 3 --country XX', 1, 'country'],
  ['bucket --every 2days', 1, '--every'],
  ['shifts --rules {"rule":[]}', 1, '"rules"'],
  ['merge --format xml', 2, 'xml'],
  ['flatten', 2, '--label'],
  ['frobnicate', 2, 'unknown command'],
])('%s fails with status %i', (args, status, message) => {
  expect(spanwise(args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
