// Flatten a rota by priority
import { depthOf, flatten } from '@spanwise/interval-set';

const entries = [
  { status: 'standby', start: 6, end: 22 },
  { status: 'available', start: 8, end: 16 },
  { status: 'planned', start: 12, end: 18 },
];

const rota = flatten(
  entries.map((entry) => [entry, entry.status] as const),
  { priority: ['planned', 'available', 'standby'] },
);
rota.get(13);
rota.measureByValue();

// How many entries cover each hour.
depthOf(entries);
