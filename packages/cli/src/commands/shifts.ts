import { createShiftSplitter } from '@spanwise/business-days';
import { readRules } from '../input/rules.js';
import type { SpanFlags } from '../input/flags.js';
import { readSpans } from '../input/spans.js';
import { withHolidayFlags, type HolidayFlags } from '../holidays.js';
import { printed, spanCommand } from '../options.js';
import { groupColumn } from '../output/columns.js';
import { counted, rounded, sumOf } from '../output/numbers.js';
import { print, type FormatFlag } from '../output/report.js';
import { tickOf } from '../output/spans.js';
import type { Bar } from '../output/timeline.js';

interface Flags extends SpanFlags, HolidayFlags, FormatFlag {
  readonly rules: string;
}

const EXAMPLE = ['start,end', '2024-03-05 18:00,2024-03-06 02:00'];
const EXAMPLE_RULES = [{ name: 'night', hours: { daily: ['22:00-06:00'] } }, { name: 'day' }];
const HOUR = 3_600_000;
const HELP = {
  name: 'shifts',
  description: 'Add up the hours of shifts by named band.',
  examples: [`${printed(EXAMPLE)} | spanwise shifts --rules '${JSON.stringify(EXAMPLE_RULES)}'`],
};

/** `spanwise shifts` */
export const shifts = withHolidayFlags(spanCommand(HELP))
  .argument('[file]', 'a file; standard input if left out or -')
  .requiredOption('--rules <file>', 'a JSON file of rules, or the JSON itself')
  .action(async (file: string | undefined, flags: Flags) => {
    const given = await readRules(flags.rules, flags);
    const zone = flags.zone ?? given.zone ?? 'UTC';
    const split = createShiftSplitter(given.rules, { zone });
    const files = file === undefined ? [] : [file];
    const { axis, groups, window } = await readSpans(
      files,
      { ...flags, zone },
      { datesFor: 'shifts' },
    );

    const labels = [...new Set(given.rules.map(({ name }) => name))];
    const bars: Bar[] = [];
    let last = -Infinity;
    const rows = groups.flatMap(([group, spans]) => {
      const totals = new Map(labels.map((label) => [label, 0]));
      for (const shift of spans.pairsIn(window)) {
        last = Math.max(last, shift[1]);
        for (const [range, label] of split(shift)) {
          totals.set(label, (totals.get(label) ?? 0) + range.measure);
          if (flags.format === 'timeline')
            bars.push({ group, label, begin: +range.begin, end: +range.end });
        }
      }
      return [...totals].map(([band, millis]) => ({ group, band, hours: millis / HOUR }));
    });
    given.daysOff.noteGaps(axis.zone.yearBefore(last));
    await print(
      {
        columns: [
          ...groupColumn(flags.by),
          { key: 'band', value: (row: (typeof rows)[number]) => row.band },
          {
            key: 'hours',
            isRightAligned: true,
            value: (row) => row.hours,
            shown: (row) => rounded(row.hours),
          },
        ],
        rows,
        summary: () => [`total ${counted(rounded(sumOf(rows.map((row) => row.hours))), 'hour')}`],
        timeline: () => ({ bars, labels, tick: (at) => tickOf(axis, at) }),
      },
      flags,
    );
  });
