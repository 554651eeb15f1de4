import { maxWorkers, onBuild, POSTGRES_TESTS } from './vitest.js';

const ZONES = ['UTC', 'America/New_York', 'Pacific/Auckland'];
const DATES = ['2025-01-15', '2025-07-15'];
const TESTS_OF_TIME = [
  'packages/{time-range,business-days,ical}/tests/**/*.test.ts',
  'packages/range-core/tests/time-values/*.test.ts',
];

const acrossZones = ZONES.flatMap((TZ) =>
  DATES.map((TODAY) => ({
    test: { ...onBuild, name: `${TZ} ${TODAY}`, env: { TZ, TODAY }, include: TESTS_OF_TIME },
  })),
);
const postgres = {
  test: {
    ...onBuild,
    name: 'PostgreSQL',
    include: [POSTGRES_TESTS],
    exclude: ['**/node_modules/**'],
  },
};

/** The tests of time in three system zones, in January and in July; and those that need PostgreSQL. */
export default { test: { maxWorkers, projects: [postgres, ...acrossZones] } };
