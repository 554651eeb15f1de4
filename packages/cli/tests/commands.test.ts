import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { BIN, rowsOf, sample, spanwise } from './run.js';

const shell = (line, input = '') =>
  spawnSync('sh', ['-c', `spanwise() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`], {
    input,
    encoding: 'utf8',
  });

describe('commands', () => {
  test('merge ends with a count and a total', () => {
    const { stdout, stderr, status } = spanwise(['merge', sample('incidents.csv')]);
    expect([stdout.split('\n').at(-2), stderr, status]).toEqual([
      '4 ranges, total 170 minutes (2h 50m)',
      '',
      0,
    ]);
  });

  test('merge takes numbers, days and groups', () => {
    expect(
      JSON.parse(spanwise('merge --format json', 'From,To\n5,7\n1,3\n2,4.5\n').stdout),
    ).toEqual([
      { start: 1, end: 4.5 },
      { start: 5, end: 7 },
    ]);
    const leave =
      'who,start,end\nb,2024-03-01,2024-03-04\na,2024-03-01,2024-03-01\nb,2024-03-05,2024-03-06\n';
    expect(rowsOf('merge --by who', leave)).toEqual([
      'b 2024-03-01 2024-03-04',
      'b 2024-03-05 2024-03-06',
    ]);
    expect(rowsOf('merge --by who --inclusive', leave)).toEqual([
      'a 2024-03-01 2024-03-01',
      'b 2024-03-01 2024-03-06',
    ]);
  });

  test('decimal lengths have no binary dust', () => {
    expect(spanwise('merge', 'start,end\n0.1,0.3\n1000.1,1000.3\n').stdout).toContain(
      '2 ranges, total 0.4\n',
    );
  });

  test('gaps takes a window and a zone', () => {
    const busy =
      'start,end\n2024-03-31 01:00,2024-03-31 04:00\n2024-03-31T10:00Z,2024-03-31T11:00Z\n';
    expect(rowsOf('gaps --zone Europe/Berlin', busy)).toEqual([
      '2024-03-31T04:00:00+02:00 2024-03-31T12:00:00+02:00',
    ]);
    expect(
      spanwise('gaps --zone Europe/Berlin --from 2024-03-31 --to 2024-04-01', busy).stdout,
    ).toContain('3 gaps, total 1,200 minutes');
  });

  test('flatten', () => {
    const rota = 'start,end,status\n3,12,Available\n12,18,standby\n6,15,planned\n';
    expect(rowsOf('flatten --label status --priority planned,available,standby', rota)).toEqual([
      '3 6 available',
      '6 15 planned',
      '15 18 standby',
    ]);
    expect(spanwise('flatten --label status --priority planned,available', rota).stderr).toContain(
      'line 3, column "status": the label "standby" is not in --priority',
    );
  });

  test('bucket', () => {
    expect(
      rowsOf(['bucket', sample('meter.csv'), '--every', '3min', '--sum', 'kwh']).map((row) =>
        row.slice(42),
      ),
    ).toEqual(['1 5.6', '1 3.8', '1 13.2', '2 1014.4']);
    expect(rowsOf(['bucket', sample('meter.csv'), '--every', 'month', '--sum', 'kwh'])).toEqual([
      '2024-03-01 2024-04-01 5 1037',
    ]);
  });

  test('shifts', () => {
    expect(rowsOf(['shifts', sample('shifts.csv'), '--rules', sample('rules.json')])).toEqual([
      'holiday 6',
      'weekend 8',
      'night 5',
      'standard 10',
    ]);
  });

  test('dates and workdays', () => {
    expect(
      rowsOf(['dates', '2024-12-24 - 2024-12-29, -weekends, -holidays', '--country', 'GB']),
    ).toEqual(['2024-12-24', '2024-12-27']);
    expect(rowsOf('workdays 2024-12-20 2025-01-06 --country US')).toEqual([
      '2024-12-20 2025-01-06 9',
    ]);
    expect(rowsOf('workdays 2024-12-23 -1 --weekend fri,sat')).toEqual([
      '2024-12-23 2024-12-22 -1',
    ]);
  });

  test('duration and edtf', () => {
    expect(rowsOf('duration 1h30 10-20min')).toEqual([
      '1h30 1 hr 30 min PT1H30M PT1H30M 5400000 5400000',
      '10-20min 10 min to 20 min PT10M PT20M 600000 1200000',
    ]);
    expect(rowsOf('duration 10:43 32:30 --clock m:ss --sum')[0]).toContain('43 min 13 sec');
    expect(rowsOf('edtf 198u --draft')).toEqual(['198X date 1 1980-01-01 1989-12-31 the 1980s']);
  });

  test.each('merge gaps flatten bucket shifts dates workdays duration edtf'.split(' '))(
    'the examples of %s run, also as a timeline that fits',
    (name) => {
      for (const example of spanwise([name, '--help'])
        .stdout.split('Example:')[1]
        .trim()
        .split('\n')) {
        expect(shell(example)).toMatchObject({
          status: 0,
          stderr: '',
          stdout: expect.stringMatching(/\d/),
        });
        const { stdout } = shell(`export COLUMNS=44; ${example} --format timeline`);
        expect(stdout).toContain('█');
        expect(
          Math.max(
            ...stdout
              .split('\n\n')[0]
              .split('\n')
              .map((line) => line.length),
          ),
        ).toBe(44);
      }
    },
  );
});

describe('output', () => {
  const hostile = 'who,start,end\n=1+1,-2,-1\n"\x1b[2Ja\u202e,b",1,2\n';

  test('CSV defuses formulas, but not numbers', () => {
    expect(spanwise('merge --by who --format csv', hostile).stdout).toContain("\n'=1+1,-2,-1\n");
  });

  test.each(['table', 'timeline', 'json'])('%s has no control characters', (format) => {
    expect(spanwise(`merge --by who --format ${format}`, hostile).stdout).toMatch(
      /^[^\p{Cc}\u202e]+(\n[^\p{Cc}\u202e]*)+$/u,
    );
  });

  test('a closed pipe ends the run quietly', () => {
    const many = `start,end\n${Array.from({ length: 50_000 }, (_, i) => `${2 * i},${2 * i + 1}`).join('\n')}`;
    expect(shell('(spanwise merge --format csv; echo $? >&2) | head -n 1', many)).toMatchObject({
      stdout: 'start,end\n',
      stderr: '0\n',
    });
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
