import { expect, test } from 'vitest';
import { callIn, rowsOf, spanwise } from './run.js';

const HELP = (await spanwise('--help')).stdout;
const NAMES = Array.from(HELP.matchAll(/^ {2}(\w+) \[options\]/gm), ([, name]) => name);

/** A span on the day of most examples. */
const span = (start, end) => `2024-03-05T${start}:00Z 2024-03-05T${end}:00Z`;

/** For each example of each command, the rows that it must print. */
const RESULTS = {
  merge: [[span('09:00', '12:00'), span('12:05', '13:00')], [span('09:00', '13:00')]],
  gaps: [
    [span('11:00', '13:30'), span('15:00', '17:00')],
    [span('11:00', '13:30'), span('15:00', '17:00')],
  ],
  intersect: [[span('12:00', '13:00')]],
  subtract: [[span('08:00', '12:00'), span('13:00', '20:00')]],
  flatten: [['3 6 available', '6 15 planned', '15 18 standby']],
  rows: [
    ['2024-03-30 2024-04-02 007', '2024-04-01 2024-04-03 012'],
    ['2024-03-30 2024-04-01 007', '2024-04-01 2024-04-02 007', '2024-04-01 2024-04-03 012'],
  ],
  join: [[`${span('09:30', '09:30')} disk Ann`, `${span('21:00', '21:00')} network Bob`]],
  cover: [
    [
      `2024-03-04 2024-03-05 2 ${2 / 24}`,
      '2024-03-05 2024-03-06 6 0.25',
      '2024-03-06 2024-03-07 0 0',
      '2024-03-07 2024-03-08 12 0.5',
    ],
    ['2024-03-04 2024-03-11 8 0.2'],
  ],
  bucket: [
    [
      `${span('11:15', '11:18')} 1 5.6`,
      `${span('11:21', '11:24')} 1 3.8`,
      `${span('11:27', '11:30')} 1 13.2`,
    ],
    [
      `${span('11:15', '11:18')} 1 5.6 5.6`,
      `${span('11:18', '11:21')} 0  `,
      `${span('11:21', '11:24')} 1 3.8 3.8`,
      `${span('11:24', '11:27')} 0  `,
      `${span('11:27', '11:30')} 1 13.2 13.2`,
    ],
  ],
  depth: [
    [
      '09:00:00 10:00:00 1',
      '10:00:00 11:00:00 2',
      '11:00:00 11:30:00 3',
      '11:30:00 12:00:00 2',
      '12:00:00 14:00:00 1',
    ],
  ],
  overlaps: [[`A ${span('10:30', '11:00')} 2,4`]],
  slots: [
    [
      `${span('11:00', '11:30')} A,B`,
      `${span('16:00', '16:30')} A,B`,
      `${span('16:30', '17:00')} A,B`,
    ],
  ],
  elapsed: [
    [
      '2 2024-03-08T15:00:00Z 2024-03-11T11:00:00Z 4',
      '3 2024-03-11T08:00:00Z 2024-03-11T09:30:00Z 0.5',
    ],
  ],
  shifts: [['night 4', 'day 4']],
  workdays: [['2024-12-20 2025-01-06 9'], ['2024-12-20 2024-12-26 3']],
  dates: [['2024-12-20', '2024-12-23', '2024-12-24', '2024-12-27', '2024-12-30', '2024-12-31']],
  duration: [
    [
      expect.stringMatching(/^1h30 .* PT1H30M PT1H30M 5400000 5400000$/),
      expect.stringMatching(/^an hour and a half .* PT1H30M PT1H30M 5400000 5400000$/),
      expect.stringMatching(/^10-20 min .* PT10M PT20M 600000 1200000$/),
    ],
  ],
  edtf: [
    [
      expect.stringMatching(/^2004-06~ .* 2004-06-01 2004-06-30 /),
      expect.stringMatching(/^198X .* 1980-01-01 1989-12-31 /),
      expect.stringMatching(/^2003\/2006 .* 2003-01-01 2006-12-31 /),
    ],
    [
      expect.stringMatching(/^c\.1915-6 .* 1915-01-01 1916-12-31 /),
      expect.stringMatching(/^late 19th century .* 18[67]\d-01-01 1899-12-31 /),
      expect.stringMatching(/^44 BC -0043 .* -0043-01-01 -0043-12-31 /),
    ],
  ],
};

async function examplesOf(name) {
  const { stdout } = await spanwise([name, '--help']);
  return stdout.split('Example:')[1].trim().split('\n').map(callIn);
}

test('the help lists every command under a question', () => {
  expect(NAMES).toHaveLength(18);
  expect(NAMES).toEqual(Object.keys(RESULTS));
  expect(HELP).toMatch(/How much in each period\?\n {2}cover .*\n {2}bucket /);
});

test.each(NAMES)('the examples of %s give the right rows', async (name) => {
  const examples = await examplesOf(name);
  const results = await Promise.all(examples.map(({ args, input }) => rowsOf(args, input)));
  expect(results).toEqual(RESULTS[name]);
  for (const [i, { args, input }] of examples.entries()) {
    const { status, stdout, stderr } = await spanwise(args, input);
    expect([status, stderr]).toEqual([0, '']);
    const [, ...lines] = stdout.split('\n\n')[0].trimEnd().split('\n');
    const firstWord = (line) => line.trim().split(' ')[0];
    expect(lines.map(firstWord)).toEqual(results[i].map(firstWord));
  }
});

test.each(NAMES)('the examples of %s give a timeline that fits', async (name) => {
  for (const { args, input } of await examplesOf(name)) {
    const env = { COLUMNS: '44' };
    const { stdout } = await spanwise([...args, '--format', 'timeline'], input, { env });
    expect(stdout).toContain('█');
    const lines = stdout.split('\n\n')[0].split('\n');
    expect(Math.max(...lines.map((line) => line.length))).toBe(44);
  }
});
