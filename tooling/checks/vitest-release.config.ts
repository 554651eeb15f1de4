import { maxWorkers, onBuild } from '@spanwise/config/vitest';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SLOWEST = /\/(install|limits|site|command-size)\.test\.ts$/;

/** A fresh clone has no timings to sort by, and a slow file that starts last leaves a core idle. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOWEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default {
  test: {
    ...onBuild,
    include: ['release/*.test.ts'],
    env: { TZ: 'UTC' },
    maxWorkers,
    maxConcurrency: maxWorkers,
    isolate: true,
    sequence: { sequencer: SlowestFirst },
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
};
