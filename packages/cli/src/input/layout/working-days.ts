import { tryParseDuration } from '@spanwise/duration-parse';
import type { Column } from '../table/column.js';
import { listed, type Table } from '../table/table.js';

/** Notes durations such as `1d 2h`, whose days may be days of work. */
export function noteWorkingDays({ flags, note }: Table, column: Column): void {
  const durations = column.values
    .filter((value) => /\p{L}/u.test(value))
    .map((value) => tryParseDuration(value));
  const place = `in ${listed([column])}`;
  if (flags.hoursPerDay === undefined && durations.some((each) => each?.days || each?.weeks)) {
    note(
      `a day ${place} counts as 24 hours; for working time, use --hours-per-day 8 --days-per-week 5`,
    );
  } else if (flags.daysPerWeek === undefined && durations.some((each) => each?.weeks)) {
    note(`a week ${place} counts as 7 days; for working time, use --days-per-week 5`);
  }
}
