import { onBuild } from '@spanwise/config/vitest';
import { fileURLToPath } from 'node:url';

const NEWEST_TSC = fileURLToPath(
  new URL('node_modules/typescript-newest/bin/tsc', import.meta.url),
);

export default {
  test: {
    ...onBuild,
    name: 'checks',
    include: ['tests/*.test.ts'],
    typecheck: { enabled: true, checker: NEWEST_TSC },
  },
};
