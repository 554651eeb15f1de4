import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8')).compilerOptions;

/** Tests that start PostgreSQL, which takes seconds. `npm run test:matrix` runs them. */
export const POSTGRES_TESTS = '**/pglite.test.ts';

const test = {
  // A mistake about the machine's zone cannot show in UTC.
  env: { TZ: 'America/New_York' },
  exclude: ['**/node_modules/**', POSTGRES_TESTS],
  setupFiles: [fromRoot('tooling/config/vitest-setup.js')],
  // The libraries keep no global settings, and a worker for each file costs more than its tests.
  isolate: false,
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** Tests import packages by name and get their source, so they need no build. */
export default {
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name.replace('*', '(.*)')}$`),
      replacement: fromRoot(path).replace('*', '$$1'),
    })),
  },
  test,
};

/** Tests get the packages as they are built, which Node loads with no compiling. */
export const onBuild = { ...test, server: { deps: { external: [/\/dist\//] } } };

/** Vitest would leave one core idle, which is half of a small machine. */
export const maxWorkers = availableParallelism();
