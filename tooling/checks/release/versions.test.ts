import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyRepository, manifestOf, PACKAGES, ROOT, scratch, sh } from '../workspace.js';

const folder = scratch();

test('a changeset bumps its package, and only the dependants whose range it leaves', () => {
  copyRepository(folder);
  sh(`ln -s '${join(ROOT, 'node_modules')}' node_modules`, folder);
  const bumpedBy = (kind) => {
    sh('git checkout -q . && rm -f .changeset/*.md', folder);
    writeFileSync(
      join(folder, '.changeset/trial.md'),
      `---\n'@spanwise/time-range': ${kind}\n---\n\nA trial.\n`,
    );
    sh('changeset version', folder);
    return PACKAGES.filter(
      (name) =>
        JSON.parse(readFileSync(join(folder, 'packages', name, 'package.json'), 'utf8')).version !==
        manifestOf(name).version,
    );
  };
  expect(bumpedBy('patch')).toEqual(['time-range']);
  expect(bumpedBy('major')).toEqual(['business-days', 'cli', 'ical', 'time-range']);
});
