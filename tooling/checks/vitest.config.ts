import { onBuild } from '@spanwise/config/vitest';

export default {
  test: {
    ...onBuild,
    name: 'checks',
    include: ['tests/*.test.ts'],
    typecheck: { enabled: true },
  },
};
