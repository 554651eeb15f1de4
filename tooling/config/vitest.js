import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8')).compilerOptions;

/** Tests import packages by name and get their source, so they need no build. */
export default {
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fromRoot(path),
    })),
  },
  test: {
    setupFiles: [fromRoot('tooling/config/vitest-setup.js')],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
