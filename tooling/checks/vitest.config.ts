import shared from '@spanwise/config/vitest';

// No aliases to source: these checks see the packages as built.
export default {
  test: {
    ...shared.test,
    isolate: true,
    typecheck: { enabled: true },
    testTimeout: 900_000,
    hookTimeout: 900_000,
    server: { deps: { external: [/\/dist\//] } },
  },
};
