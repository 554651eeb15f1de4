// Intersect and subtract two lists
import { intersect, subtract } from '@spanwise/spans';

// An end of null means that the contract is still running.
const contracts = [
  { start: '2024-01-01', end: '2024-05-01' },
  { start: '2024-07-01', end: null },
];
const leave = [{ start: '2024-04-01', end: '2024-09-01' }];

intersect(contracts, leave);
subtract(contracts, leave);
