import { PassThrough, Writable } from 'node:stream';
import { refuseOption } from '@spanwise/range-core/internal/checks';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { messageWithFlags } from '../src/run/errors.js';
import { files, refusalOf, spanwise } from './run.js';

const SPANS = 'start,end\n1,2\n';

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
])('%s fails with status %i', async (args, status, message) => {
  expect(await spanwise(args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--version prints the version', async () => {
  expect(await spanwise('--version')).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
});

test('two runs at once keep their own flags, streams, clock and terminal', async () => {
  const held = new PassThrough();
  held.write('who,start,end\nAl,2024-01-01,\n');
  const first = spanwise('merge --by who --missing-end today --explain', held, {
    now: Date.parse('2024-01-03'),
    columns: 60,
  });
  // The first run waits for the rest of its input while the second begins and ends.
  await expect.poll(() => held.readableLength, { interval: 1 }).toBe(0);
  const second = await spanwise(
    'merge --missing-end today --skip-invalid',
    'start,end\n2030-01-01,\n2030-01-05,2030-01-04\n',
    { now: Date.parse('2030-01-02') },
  );
  held.end();

  expect(second.stdout).toMatch(/^start +end +length\n2030-01-01 {2}2030-01-02 +1 day\n\n/);
  expect(second.stderr).toMatch(/^spanwise: skipped 1 invalid row.*\n$/);
  const { stdout, stderr } = await first;
  expect(stdout.split('\n').slice(0, 2)).toEqual([
    '\x1b[1mwho  start       end         length\x1b[22m',
    'Al   2024-01-01  2024-01-03  2 days',
  ]);
  expect(stderr).toContain('by: "who"');
  expect(stderr).not.toContain('skipped');
});

test.each([{ NO_COLOR: '1' }, { TERM: 'dumb' }])('a terminal with %o gets no bold', async (env) => {
  expect((await spanwise('merge', SPANS, { columns: 60, env })).stdout).toMatch(/^start/);
});

test('CSV keeps control characters for a pipe, but not for a terminal', async () => {
  const run = (settings) =>
    spanwise('merge --by who --format csv', 'who,start,end\n\x1b[2J,1,2\n', settings);
  expect((await run({})).stdout).toContain('\x1b[2J,1,2');
  expect((await run({ columns: 60 })).stdout).toContain('\\u001b[2J,1,2');
});

test.each(['merge', 'merge --format ics', '--help'])('%s reports a failed write', async (args) => {
  const failing = (code) =>
    new Writable({ write: (_, __, done) => done(Object.assign(new Error('no room'), { code })) });
  const run = (code) =>
    spanwise(args, 'start,end\n2024-01-01,2024-01-02\n', { stdout: failing(code) });
  expect(await run('ENOSPC')).toMatchObject({
    status: 1,
    stderr: 'spanwise: cannot write the result: no room\n',
  });
  expect(await run('EPIPE')).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['duration 10:43', '--clock h:mm or --clock m:ss'],
  ['duration 1h --default-unit eons', 'for --default-unit'],
  ['edtf 199u', 'or --draft,'],
  ['edtf --catalogue 12/4/1931', '--date-order dmy or --date-order mdy'],
  ['bucket --every week --week-start someday', 'for --week-start, got "someday"'],
  ['bucket --every 14d --week-start sun --anchor 2024-01-01', 'the day that --week-start names'],
  ['bucket --every 14d', '--every 14d needs --anchor'],
  ['bucket --every 25h', '--every takes'],
])('%s is refused in the words of the flags', async (args, message) => {
  expect(await refusalOf(args)).toContain(message);
});

test('a cell is refused in the words of the flags', async () => {
  const refusal = (length) => refusalOf('merge', `start,duration\n2024-01-01 09:00,${length}\n`);
  expect(await refusal('10:43')).toContain('--clock h:mm or --clock m:ss');
  expect(await refusal('2 months')).toContain('has months or years, which have no fixed length');
});

test("the user's own text is never taken for an option", async () => {
  expect(await refusalOf(['edtf', '{ draft }'])).toContain('"{ draft }"');
  const input = 'start,duration\n2024-01-01 09:00,1h calendarUnits\n';
  expect(await refusalOf('merge', input)).toMatch(/Expected .* got "1h calendarUnits"/);
});

test('an option is shown as a flag only where the command has that flag', () => {
  expect.assertions(2);
  try {
    refuseOption('weekStart', 'a weekday', 9);
  } catch (error) {
    expect(messageWithFlags(error, ['--week-start'])).toContain('for --week-start,');
    expect(messageWithFlags(error, ['--zone'])).toContain('for { weekStart },');
  }
});

test('a file that cannot be read is named once among several', async () => {
  const [path] = files({ 'a.csv': SPANS });
  expect(await refusalOf(['merge', path, 'missing.csv'])).toBe(
    'spanwise: cannot read missing.csv: no such file\n',
  );
});
