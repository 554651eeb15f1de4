import { program } from '@spanwise/config/tsup';

export default {
  ...program(),
  // Every run needs these. Loaded as a file for each module, they double the time it takes to start.
  noExternal: [/^@spanwise\/(range-core|range-extd|interval-set|duration-parse)\b/],
};
