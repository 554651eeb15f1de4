import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8')).compilerOptions;

/** Tests import packages by name and get their source, so they need no build. */
const config = {
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name.replace('*', '(.*)')}$`),
      replacement: fromRoot(path).replace('*', '$$1'),
    })),
  },
  test: {
    setupFiles: [fromRoot('tooling/config/vitest-setup.js')],
    // The libraries keep no global settings, and a worker for each file costs more than its tests.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

export default config;

/** Runs every test in three system zones, with the clock set to January and to July. */
export const acrossZones = {
  test: {
    projects: ['UTC', 'America/New_York', 'Pacific/Auckland'].flatMap((TZ) =>
      ['2025-01-15', '2025-07-15'].map((TODAY) => ({
        ...config,
        test: { ...config.test, name: `${TZ} ${TODAY}`, env: { TZ, TODAY } },
      })),
    ),
  },
};
