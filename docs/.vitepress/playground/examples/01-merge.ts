// Merge spans and find the gaps
import { gaps, merge, total } from '@spanwise/spans';

const meetings = [
  { name: 'Planning', start: '9:30', end: '11:00' },
  { name: 'Interview', start: '10:30', end: '12:00' },
  { name: 'Review', start: '14:00', end: '15:30' },
];

merge(meetings);
gaps(meetings, { within: { start: '9:00', end: '17:00' } });

// The hours in meetings, with the overlap counted once.
total(meetings) / 3_600_000;
