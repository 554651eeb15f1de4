import { expect, test } from 'vitest';
import { shell, spanwise } from './run.js';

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
