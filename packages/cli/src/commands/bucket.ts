import { tryParseDuration } from '@spanwise/duration-parse';
import { quote } from '@spanwise/range-core/internal/checks';
import { groupByTime, type BucketSize } from '@spanwise/time-range';
import { Axis } from '../axis.js';
import { InputError } from '../errors.js';
import type { InputFlags } from '../input/flags.js';
import { readReadings } from '../input/readings.js';
import { zoneOf } from '../input/values/zone.js';
import { commaList, fileCommand, printed } from '../options.js';
import { groupColumn, type Column } from '../output/columns.js';
import { counted, sumOf } from '../output/numbers.js';
import { print, type FormatFlag } from '../output/report.js';
import { endColumns, tickOf } from '../output/spans.js';
import type { Bar } from '../output/timeline.js';

interface Flags extends InputFlags, FormatFlag {
  readonly every: string;
  readonly time?: string;
  readonly sum?: string[];
}

interface Bucket extends Bar {
  readonly count: number;
  readonly sums: number[];
}

const EXAMPLE = [
  'time,kwh',
  '2024-03-05 11:17,5.6',
  '2024-03-05 11:21,3.8',
  '2024-03-05 11:22,13.2',
];
const CALENDAR_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;

function sizeOf(every: string): BucketSize {
  const fields = tryParseDuration(every) ?? tryParseDuration(`1 ${every}`);
  const is = (unit: string): boolean =>
    every.toLowerCase() === unit || JSON.stringify(fields) === `{"${unit}s":1}`;
  const isTime = fields && !(fields.years ?? fields.months ?? fields.weeks ?? fields.days);
  const size = CALENDAR_UNITS.find(is) ?? (isTime ? fields : undefined);
  if (!size)
    throw new InputError(
      `--every takes ${CALENDAR_UNITS.join(', ')} or a length up to 24 hours such as 3min, not ${quote(every)}`,
    );
  return size;
}

const HELP = {
  name: 'bucket',
  description: 'Count rows and add up columns for each period.',
  examples: [`${printed(EXAMPLE)} | spanwise bucket --every 3min --sum kwh`],
};

/** `spanwise bucket` */
export const bucket = fileCommand(HELP)
  .argument('[file]', 'a file; standard input if left out or -')
  .requiredOption('--every <size>', 'day, week, month, quarter, year, or a length such as 3min')
  .option('--time <column>', 'the column of times; date+time joins two')
  .option('--sum <columns>', 'the columns to add up, with commas between', commaList)
  .action(async (file: string | undefined, flags: Flags) => {
    const { zone = 'UTC', sum = [] } = flags;
    const every = sizeOf(flags.every);
    const axis = new Axis(await zoneOf(flags));
    axis.adopt(typeof every === 'string' ? 'day' : 'time');
    const { groups, window } = await readReadings(file, flags, axis.zone, {
      time: flags.time,
      needsTimeOfDay: axis.kind === 'time',
      amounts: sum.map((name) => ({ flag: '--sum', name })),
    });
    const rows = groups.flatMap(([group, { times, amounts }]) => {
      const inWindow = [...times.keys()].filter(
        (i) => times[i] >= window[0] && times[i] < window[1],
      );
      return groupByTime(inWindow, (i) => times[i], { every, zone }).map(
        ([{ begin, end }, some]): Bucket => {
          const sums = amounts.map((column) => sumOf(some.map((i) => column[i] || 0)));
          return { group, begin: begin.toMillis(), end: end.toMillis(), count: some.length, sums };
        },
      );
    });
    const amounts: Column<Bucket>[] = [
      { key: 'count', isRightAligned: true, value: (row) => row.count },
      ...sum.map((name, i) => ({
        key: /^(by|start|end|count)$/.test(name) ? `sum of ${name}` : name,
        isRightAligned: true,
        value: (row: Bucket) => row.sums[i],
      })),
    ];
    const summary = (): string[] => [
      `${counted(rows.length, 'bucket')}, ${counted(sumOf(rows.map((row) => row.count)), 'row')}`,
    ];
    const columns = [...groupColumn(flags.by), ...endColumns(axis), ...amounts];
    await print(
      { columns, rows, summary, timeline: () => ({ bars: rows, tick: (at) => tickOf(axis, at) }) },
      flags,
    );
  });
