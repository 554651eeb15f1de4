import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SAMPLES } from '../samples.js';
import {
  copyRepository,
  ENTRIES,
  LIBRARIES,
  PACKAGES,
  ROOT,
  scratch,
  sh,
  tscOf,
} from '../workspace.js';

const MERGE = "printf 'start,end\\n1,3\\n2,4\\n' | node_modules/.bin/spanwise merge --format csv";
const WORKDAYS = 'node_modules/.bin/spanwise workdays 2024-12-24 1 --country GB --format csv';

/** Loads entry points by `import` and by `require`, and type-checks them under both resolutions. */
function expectToWork(app, scope, entries, tsc = tscOf('typescript-newest')) {
  const body = entries
    .map((entry, i) => `console.log(String(${SAMPLES[entry][0].replace(/\bm\./g, `m${i}.`)}));`)
    .join('\n');
  const imports = entries
    .map((entry, i) => `import * as m${i} from '${scope}/${entry}';`)
    .join('\n');
  const requires = entries
    .map((entry, i) => `const m${i} = require('${scope}/${entry}');`)
    .join('\n');
  for (const file of ['app.mjs', 'app.mts', 'app.cts'])
    writeFileSync(join(app, file), `${imports}\n${body}`);
  writeFileSync(join(app, 'app.cjs'), `${requires}\n${body}`);
  const expected = entries.map((entry) => `${SAMPLES[entry][1]}\n`).join('');
  // Without this flag, a newer Node would let `require` fall back on the ESM build.
  const strict = process.allowedNodeEnvironmentFlags.has('--no-experimental-require-module')
    ? '--no-experimental-require-module'
    : '';
  expect([sh('node app.mjs', app), sh(`node ${strict} app.cjs`, app)]).toEqual([
    expected,
    expected,
  ]);
  sh(
    `${tsc} --noEmit --strict --target es2022 --skipDefaultLibCheck --module node16 app.mts app.cts`,
    app,
  );
  sh(
    `${tsc} --noEmit --strict --target es2022 --skipDefaultLibCheck --module esnext --moduleResolution bundler app.mts`,
    app,
  );
}

function expectTheCommand(app) {
  expect(sh(MERGE, app)).toBe('start,end\n1,4\n');
  expect(sh(WORKDAYS, app)).toContain('2024-12-27');
}

describe('the packed packages', () => {
  const folder = scratch();
  const tarball = (name) => join(folder, `${name}.tgz`);

  /** Installs one package with no hoisting, so that it finds only what it declares. */
  function install(name) {
    const app = join(folder, name);
    const overrides = Object.fromEntries(
      PACKAGES.map((each) => [`@spanwise/${each}`, `file:${tarball(each)}`]),
    );
    mkdirSync(app);
    writeFileSync(
      join(app, 'package.json'),
      JSON.stringify({
        dependencies: { [`@spanwise/${name}`]: `file:${tarball(name)}` },
        pnpm: { overrides },
      }),
    );
    writeFileSync(join(app, '.npmrc'), 'hoist=false\nprefer-offline=true\n');
    sh('pnpm install --no-frozen-lockfile', app);
    return app;
  }

  beforeAll(() => {
    for (const name of PACKAGES)
      sh(`pnpm pack --out '${tarball(name)}'`, join(ROOT, 'packages', name));
  });

  test.each(PACKAGES)('%s passes publint and has its README and licence', (name) => {
    sh(`publint run '${tarball(name)}' --strict`);
    expect(sh(`tar tf '${tarball(name)}'`).split('\n')).toEqual(
      expect.arrayContaining(['package/README.md', 'package/LICENSE']),
    );
  });

  test.each(LIBRARIES)('%s works alone, and has the right types', async (name) => {
    const packed = createPackageFromTarballData(new Uint8Array(readFileSync(tarball(name))));
    const { types, problems } = await checkPackage(packed);
    expect({ types, problems }).toEqual({ types: { kind: 'included' }, problems: [] });
    const app = install(name);
    expectToWork(app, '@spanwise', [name]);
    if (name !== 'business-days') return;
    expectToWork(app, '@spanwise', ['business-days/markets']);
    sh('pnpm add date-holidays@3', app);
    expectToWork(app, '@spanwise', ['business-days/holidays']);
  });

  test('the command works alone', () => expectTheCommand(install('cli')));
});

describe('an install from git', () => {
  const [repository, app] = [scratch(), scratch()];

  test('gives the command and every library', () => {
    copyRepository(repository);
    writeFileSync(join(app, 'package.json'), '{}');
    sh(`npm install --no-audit --no-fund --prefer-offline 'git+file://${repository}'`, app);
    expectTheCommand(app);
    expectToWork(app, 'spanwise', ENTRIES, tscOf('typescript-oldest'));
    const calendar = sh(
      `echo "export { BusinessCalendar } from 'spanwise/business-days'" | esbuild --bundle --minify --format=esm --log-level=error`,
      app,
    );
    expect(calendar.length).toBeLessThan(30_000);
  });
});
