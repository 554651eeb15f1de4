// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export { rangeOfRun, setOfRuns, type DayRun } from './day-runs.js';
export { toIntervalSet } from './interval-set.js';
export { cutsFromJSON } from './read-set.js';
export { buildCuts } from './storage/build.js';
export { CUTS, cutsOf, rangesOf, type Cuts } from './storage/cuts.js';
export { readOperand } from './storage/sweep.js';
