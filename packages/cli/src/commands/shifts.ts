import { createShiftSplitter } from '@spanwise/business-days';
import { InputError } from '../errors.js';
import { readRules } from '../input/rules.js';
import { readSpans, type SpanFlags } from '../input/spans.js';
import { withHolidayFlags, type HolidayFlags } from '../holidays.js';
import { spanCommand } from '../options.js';
import { counted, sumOf } from '../output/numbers.js';
import { groupColumn, print, type FormatFlag, type Report } from '../output/report.js';
import type { Bar } from '../output/timeline.js';

interface Flags extends SpanFlags, HolidayFlags, FormatFlag {
  readonly rules: string;
}

const EXAMPLE = ['start,end', '2024-03-05 18:00,2024-03-06 02:00'];
const EXAMPLE_RULES = [{ name: 'night', hours: { daily: ['22:00-06:00'] } }, { name: 'day' }];
const HOUR = 3_600_000;

/** `spanwise shifts` */
export const shifts = withHolidayFlags(
  spanCommand(
    'shifts',
    'Add up the hours of shifts by named band.',
    EXAMPLE,
    `--rules '${JSON.stringify(EXAMPLE_RULES)}'`,
  ),
)
  .requiredOption('--rules <file>', 'a JSON file of rules, or the JSON itself')
  .action(async (file: string | undefined, flags: Flags) => {
    const given = await readRules(flags.rules, flags);
    const zone = flags.zone ?? given.zone ?? 'UTC';
    const split = createShiftSplitter(given.rules, { zone });
    const { axis, groups, window } = await readSpans(file, { ...flags, zone }, (pair) => pair);
    if (axis.isNumeric) throw new InputError('shifts need dates or times, and these are numbers');

    const labels = [...new Set(given.rules.map(({ name }) => name))];
    const bars: Bar[] = [];
    const rows = groups.flatMap(([group, pairs]) => {
      const totals = new Map(labels.map((label) => [label, 0]));
      for (const pair of pairs) {
        const [begin, end] = [Math.max(pair[0], window[0]), Math.min(pair[1], window[1])];
        for (const [range, label] of begin < end ? split([begin, end]) : []) {
          totals.set(label, (totals.get(label) ?? 0) + range.measure);
          if (flags.format === 'timeline')
            bars.push({ group, label, begin: +range.begin, end: +range.end });
        }
      }
      return [...totals].map(([band, millis]) => ({ group, band, hours: millis / HOUR }));
    });
    const rounded = (hours: number): number =>
      flags.format === 'table' ? Math.round(hours * 100) / 100 : hours;
    await print(
      {
        columns: [
          ...groupColumn(flags.by),
          { key: 'band', value: (row) => row.band },
          { key: 'hours', isRightAligned: true, value: (row) => rounded(row.hours) },
        ],
        rows,
        summary: [
          `total ${counted(Math.round(sumOf(rows.map((row) => row.hours)) * 100) / 100, 'hour')}`,
        ],
        timeline: () => ({ bars, labels, tick: (at) => axis.tick(at) }),
      } satisfies Report<(typeof rows)[number]>,
      flags,
    );
  });
