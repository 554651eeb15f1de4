import { parseDates } from '@spanwise/business-days';
import { holidaysOf, withHolidayFlags, type HolidayFlags } from '../holidays.js';
import { command } from '../options.js';
import { dayTimeline } from '../output/days.js';
import { counted } from '../output/numbers.js';
import { print, type FormatFlag } from '../output/report.js';

const EXAMPLE = "spanwise dates '2024-12-20 - 2024-12-31, -weekends, -holidays' --country GB";

/** `spanwise dates` */
export const dates = withHolidayFlags(
  command('dates', 'List the days of a date expression.', EXAMPLE),
)
  .argument('<text...>', 'ranges of days and then filters, with commas between')
  .action(async (words: string[], flags: HolidayFlags & FormatFlag) => {
    const days = parseDates(words.join(' '), { holidays: await holidaysOf(flags) });
    await print(
      {
        columns: [{ key: 'date', value: (day) => day }],
        rows: days.toArray(),
        summary: [counted(days.size, 'day')],
        timeline: () =>
          dayTimeline(days.ranges().map(({ begin, end }) => ({ first: begin, last: end }))),
      },
      flags,
    );
  });
