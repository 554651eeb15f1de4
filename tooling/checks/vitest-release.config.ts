import { maxWorkers, onBuild } from '@spanwise/config/vitest';

export default {
  test: {
    ...onBuild,
    include: ['release/*.test.ts'],
    env: { TZ: 'UTC' },
    maxWorkers,
    maxConcurrency: maxWorkers,
    isolate: true,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
};
