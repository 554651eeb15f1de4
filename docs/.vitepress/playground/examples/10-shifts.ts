// Split a shift into pay bands
import { splitShift } from '@spanwise/business-days';

const bands = splitShift(
  ['2025-12-24T16:00', '2025-12-25T04:00'],
  [
    { name: 'holiday', days: ['2025-12-25'] },
    { name: 'night', hours: { daily: '21:00-06:00' } },
    { name: 'standard' },
  ],
  { zone: 'Europe/London' },
);

for (const [band, ms] of bands.measureByValue()) {
  console.log(band, ms / 3_600_000, 'hours');
}
