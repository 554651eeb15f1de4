import { tryParseDuration } from '@spanwise/duration-parse';
import { quote } from '@spanwise/range-core/internal/checks';
import { groupByTime, type BucketSize } from '@spanwise/time-range';
import { InputError, RowError } from '../errors.js';
import { addTo, sortedGroups } from '../groups.js';
import { Axis } from '../input/axis.js';
import { TIME } from '../input/columns.js';
import type { Conventions } from '../input/conventions.js';
import { readNumber } from '../input/numbers.js';
import { readTable, type TableFlags } from '../input/table.js';
import { commaList, csvCommand } from '../options.js';
import { counted, sumOf } from '../output/numbers.js';
import { groupColumn, print, type Column, type FormatFlag } from '../output/report.js';
import { endColumns } from '../output/spans.js';
import { tell } from '../output/terminal.js';
import type { Bar } from '../output/timeline.js';

interface Flags extends TableFlags, FormatFlag {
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

/** The number in a cell; `NaN` if it is empty. */
function amountOf(text: string, conventions: Conventions): number {
  const amount = text ? readNumber(text, conventions) : NaN;
  if (amount === undefined) throw new RowError(`${quote(text)} is not a number`);
  return amount;
}

/** `spanwise bucket` */
export const bucket = csvCommand(
  'bucket',
  'Count rows and add up columns for each period.',
  EXAMPLE,
  '--every 3min --sum kwh',
)
  .requiredOption('--every <size>', 'day, week, month, quarter, year, or a length such as 3min')
  .option('--time <column>', 'the column of times; date+time joins two')
  .option('--sum <columns>', 'the columns to add up, with commas between', commaList)
  .action(async (file: string | undefined, flags: Flags) => {
    const { zone = 'UTC', sum = [] } = flags;
    const every = sizeOf(flags.every);
    const axis = new Axis(zone);
    axis.adopt({ kind: typeof every === 'string' ? 'day' : 'time', at: 0 });
    const groups = new Map<string, number[][]>();
    let blanks = 0;
    const roles = [
      { flag: '--time', name: flags.time, suggests: TIME },
      ...sum.map((name) => ({ flag: '--sum', name })),
    ];
    await readTable(file, flags, roles, {
      read: (cell) =>
        roles.map((_, i) =>
          i ? cell(i, amountOf) : cell(0, (text, known) => axis.read(text, known).at),
        ),
      keep(row, group) {
        blanks += row.filter(isNaN).length;
        addTo(groups, group, row);
      },
    });
    if (blanks) tell(`${counted(blanks, 'empty cell')} added nothing to the sums`);

    const rows = sortedGroups(groups).flatMap(([group, all]) =>
      groupByTime(all, ([time]) => time, { every, zone }).map(([{ begin, end }, some]): Bucket => {
        const sums = sum.map((_, i) => sumOf(some.map((row) => row[i + 1] || 0)));
        return { group, begin: begin.toMillis(), end: end.toMillis(), count: some.length, sums };
      }),
    );
    const amounts: Column<Bucket>[] = [
      { key: 'count', isRightAligned: true, value: (row) => row.count },
      ...sum.map((name, i) => ({
        key: /^(by|start|end|count)$/.test(name) ? `sum of ${name}` : name,
        isRightAligned: true,
        value: (row: Bucket) => row.sums[i],
      })),
    ];
    const summary = [
      `${counted(rows.length, 'bucket')}, ${counted(sumOf(rows.map((row) => row.count)), 'row')}`,
    ];
    const columns = [...groupColumn(flags.by), ...endColumns(axis), ...amounts];
    await print(
      { columns, rows, summary, timeline: () => ({ bars: rows, tick: (at) => axis.tick(at) }) },
      flags,
    );
  });
