import onSource, { maxWorkers } from './tooling/config/vitest.js';

// One run for all packages, so that the source they share is compiled once.
export default {
  test: {
    maxWorkers,
    projects: [
      {
        ...onSource,
        test: { ...onSource.test, name: 'packages', include: ['packages/*/tests/**/*.test.ts'] },
      },
      'tooling/checks/vitest.config.ts',
    ],
  },
};
