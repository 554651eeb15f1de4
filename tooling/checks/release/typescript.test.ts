import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT, sh, tscOf } from '../workspace.js';

const CHECKS = join(ROOT, 'tooling/checks');

// `npm test` runs them on the newest.
test.each(['typescript-oldest', 'typescript'])('the type tests hold on %s', (name) => {
  expect(sh(`${tscOf(name)} --noEmit -p tsconfig.json`, CHECKS)).toBe('');
});

const WRONG = [
  ['IntervalSet.from([5]);', "'number[]' is not assignable"],
  [
    'IntervalSet.from([{ from: 1, to: 2 }]);',
    "'{ from: number; to: number; }[]' is not assignable",
  ],
  ["IntervalMap.from([[1, 2, 'a']]);", "'[number, number, string][]' is not assignable"],
  ['slotsIn(set, { lenght: 5 });', "'lenght' does not exist"],
  ["findSlots({ set }, { length: 5, align: 'left' });", `Type '"left"' is not assignable`],
  ["splitByBucket(set, { every: 'dya' });", `Type '"dya"' is not assignable`],
  ['set.difference(true);', "Argument of type 'boolean'"],
];

const file = join(CHECKS, '.wrong-calls.ts');
afterAll(() => rmSync(file, { force: true }));

test("the first line of the compiler's error is about the mistake", () => {
  const prelude = `import { IntervalMap, IntervalSet } from '@spanwise/interval-set';
    import { findSlots, slotsIn, splitByBucket } from '@spanwise/time-range';
    declare const set: IntervalSet<Date>;`;
  writeFileSync(file, [prelude, ...WRONG.map(([call]) => call)].join('\n'));
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module node16';
  const firstLines = sh(`${tscOf('typescript')} ${flags} '${file}' | grep 'error TS'`, CHECKS);
  expect(firstLines.trim().split('\n')).toEqual(
    WRONG.map(([, words]) => expect.stringContaining(words)),
  );
  expect(firstLines).not.toContain('never');
});
