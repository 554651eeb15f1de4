// See which rows overlap
import { clusters, lanes, segments } from '@spanwise/spans';

const tables = [
  { name: 'Ann', start: 17, end: 20 },
  { name: 'Bob', start: 19, end: 21 },
  { name: 'Cy', start: 21.5, end: 23 },
];

clusters(tables);
segments(tables);

// The column of each row in a calendar.
lanes(tables).map(({ row, lane }) => `${row.name}: ${lane}`);
