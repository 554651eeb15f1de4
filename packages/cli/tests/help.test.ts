import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { files, shell, spanwise } from './run.js';

const HELP = spanwise('--help').stdout;
const NAMES = Array.from(HELP.matchAll(/^ {2}(\w+) \[options\]/gm), ([, name]) => name);

test('the help lists every command under a question', () => {
  expect(NAMES).toHaveLength(16);
  expect(HELP).toMatch(/How much in each period\?\n {2}cover .*\n {2}bucket /);
});

test.each(NAMES)('the examples of %s run, also as a timeline that fits', (name) => {
  const inScratch = `export TMPDIR='${dirname(files({ empty: '' })[0])}'`;
  for (const example of spanwise([name, '--help']).stdout.split('Example:')[1].trim().split('\n')) {
    expect(shell(`${inScratch}; ${example}`)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/\d/),
    });
    const { stdout } = shell(`${inScratch} COLUMNS=44; ${example} --format timeline`);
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
});
