import { parseDates } from '@spanwise/business-days';
import { daysOffOf, weekdayNames, withHolidayFlags, type HolidayFlags } from '../flags/holidays.js';
import { command } from '../flags/options.js';
import { dayPicture } from '../output/pictures/days.js';
import { print, type FormatFlags } from '../output/report.js';
import { tell } from '../run/io.js';
import { counted } from '../text/numbers.js';

const EXAMPLE = "spanwise dates '2024-12-20 - 2024-12-31, -weekends, -holidays' --country GB";

/** `spanwise dates` */
export const dates = withHolidayFlags(
  command({
    name: 'dates',
    description: 'List the days of a date expression.',
    examples: [EXAMPLE],
    hasEvents: true,
  }),
)
  .argument('<text...>', 'ranges of days and then filters, with commas between')
  .action(async (words: string[], flags: HolidayFlags & FormatFlags) => {
    const text = words.join(' ');
    const { holidays, otherWeekend, noteGaps } = await daysOffOf(flags);
    const days = parseDates(text, { holidays });
    // A year whose holidays are all missing shows in the text, though not among the days.
    if (/holiday/i.test(text)) noteGaps(Math.max(...(text.match(/\d{4}/g) ?? []).map(Number)));
    const weekend = /week(?:end|day)/i.test(text) ? otherWeekend() : undefined;
    if (weekend) {
      const names = weekdayNames(weekend).join(' and ');
      tell(
        `"weekends" are Saturday and Sunday, but that country rests on ${names}; name those days instead`,
      );
    }
    const runs = days.ranges().map(({ begin, end }) => ({ first: begin, last: end }));
    await print(
      {
        columns: [{ key: 'date', value: (day) => day }],
        rows: days.toArray(),
        summary: () => [counted(days.size, 'day')],
        picture: () => dayPicture(text, runs),
        events: () =>
          dayPicture(
            text,
            runs.map((run) => ({ ...run, group: text })),
          ),
      },
      flags,
    );
  });
