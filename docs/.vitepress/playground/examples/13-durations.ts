// Read and write durations
import {
  formatDuration,
  parseDuration,
  parseMillis,
} from '@spanwise/duration-parse';

parseDuration('1½ days');
parseMillis('an hour and a half');
formatDuration(5_400_000, { style: 'long' });

// 10:43 could be hours or minutes, so say which it is.
parseMillis('10:43', { clock: 'm:ss' });
