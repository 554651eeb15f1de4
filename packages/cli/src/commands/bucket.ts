import { groupByTime } from '@spanwise/time-range';
import type { Command } from 'commander';
import { commaList, FILE, fileCommand, printed } from '../flags/options.js';
import {
  periodsOf,
  periodsOver,
  withPeriodFlags,
  type PeriodFlags,
  type Periods,
} from '../flags/periods.js';
import { readReadings, type Readings } from '../input/readings/read-readings.js';
import type { Pair } from '../model/axis.js';
import { sumOf, withoutDust } from '../model/sums.js';
import { zoneOf } from '../model/zone.js';
import { groupColumn, type Column } from '../output/columns.js';
import { scaleOf, type Bar, type Chart } from '../output/pictures/picture.js';
import { print, type FormatFlags } from '../output/report.js';
import { endColumns } from '../output/spans.js';
import type { Io } from '../run/io.js';
import { counted } from '../text/numbers.js';

/** What each statistic makes of the amounts of a period. Only a sum has a value for none. */
const STATISTICS = {
  sum: (amounts: number[]) => sumOf(amounts),
  mean: (amounts: number[]) =>
    amounts.length ? withoutDust(sumOf(amounts) / amounts.length) : undefined,
  min: (amounts: number[]) =>
    amounts.length ? amounts.reduce((a, b) => Math.min(a, b)) : undefined,
  max: (amounts: number[]) =>
    amounts.length ? amounts.reduce((a, b) => Math.max(a, b)) : undefined,
};

type Statistic = keyof typeof STATISTICS;

interface Flags extends PeriodFlags, FormatFlags, Partial<Record<Statistic, string[]>> {
  readonly time?: string;
  readonly fill?: boolean;
}

/** A statistic of a column. `source` is the place of that column among those that are read. */
interface Measure {
  readonly statistic: Statistic;
  readonly key: string;
  readonly source: number;
}

interface Bucket extends Bar {
  readonly count: number;
  readonly values: (number | undefined)[];
}

const EXAMPLE = printed([
  'time,kwh',
  '2024-03-05 11:17,5.6',
  '2024-03-05 11:21,3.8',
  '2024-03-05 11:28,13.2',
]);

/** The measures that the flags ask for, and the columns that they need, each once. */
function measuresOf(flags: Flags): {
  measures: Measure[];
  amounts: { flag: string; name: string }[];
} {
  const amounts: { flag: string; name: string }[] = [];
  const measures = (Object.keys(STATISTICS) as Statistic[]).flatMap((statistic) =>
    [...new Set(flags[statistic])].map((name): Measure => {
      if (!amounts.some((each) => each.name === name))
        amounts.push({ flag: `--${statistic}`, name });
      const isBare = statistic === 'sum' && !/^(by|start|end|count)$/.test(name);
      const key = isBare ? name : `${statistic} of ${name}`;
      return { statistic, key, source: amounts.findIndex((each) => each.name === name) };
    }),
  );
  return { measures, amounts };
}

/** The periods that have rows in the window, by their begins, each with its end and its rows. */
function rowsByPeriod(
  { times }: Readings,
  { options }: Periods,
  [from, to]: Pair,
): Map<number, { end: number; rows: number[] }> {
  const inWindow = [...times.keys()].filter((i) => times[i] >= from && times[i] < to);
  const found = groupByTime(inWindow, (i) => times[i], options);
  return new Map(found.map(([{ begin, end }, rows]) => [+begin, { end: +end, rows }]));
}

/** The window, with an end that was left out set to where the rows of all groups end. */
function filledWindow([from, to]: Pair, groups: readonly [string, Readings][]): Pair {
  let first = Infinity;
  let last = -Infinity;
  for (const [, { times }] of groups) {
    for (const time of times) {
      first = Math.min(first, time);
      last = Math.max(last, time);
    }
  }
  return [isFinite(from) ? from : first, isFinite(to) ? to : last + 1];
}

function chartOf(
  name: string,
  rows: readonly Bucket[],
  amountOf: (row: Bucket) => number | undefined,
): Chart {
  const bars = rows.map((row) => ({ ...row, amount: amountOf(row) ?? 0 }));
  return { name, isWhole: bars.every(({ amount }) => Number.isInteger(amount)), bars };
}

async function run(file: string | undefined, flags: Flags, io: Io): Promise<void> {
  const periods = periodsOf(flags, await zoneOf(flags), io.now);
  const { axis } = periods;
  const { measures, amounts } = measuresOf(flags);
  const needs = { time: flags.time, needsTimeOfDay: axis.kind === 'time', amounts };
  const { groups, window, units } = await readReadings(file, flags, io, axis.zone, needs);
  const all = flags.fill ? periodsOver(periods, filledWindow(window, groups)) : undefined;

  const rows = groups.flatMap(([group, readings]) => {
    const found = rowsByPeriod(readings, periods, window);
    const listed = all ?? Array.from(found, ([begin, { end }]): Pair => [begin, end]);
    return listed.map(([begin, end]): Bucket => {
      const some = found.get(begin)?.rows ?? [];
      const values = measures.map(({ statistic, source }) => {
        const cells = some.map((i) => readings.amounts[source][i]);
        return STATISTICS[statistic](cells.filter((amount) => !isNaN(amount)));
      });
      return { group, begin, end, count: some.length, values };
    });
  });
  const titleOf = ({ key, source }: Measure): string =>
    units[source] ? `${key} (${units[source]})` : key;
  const measureColumns = measures.map((measure, i): Column<Bucket> => ({
    key: measure.key,
    title: titleOf(measure),
    isRightAligned: true,
    value: (row) => row.values[i],
  }));
  await print<Bucket>(
    {
      columns: [
        ...groupColumn(flags.by),
        ...endColumns(axis),
        { key: 'count', isRightAligned: true, value: (row) => row.count },
        ...measureColumns,
      ],
      rows,
      summary: () => [
        `${counted(rows.length, 'bucket')}, ${counted(sumOf(rows.map((row) => row.count)), 'row')}`,
      ],
      picture: () => ({
        title: `Every ${flags.every}`,
        scale: scaleOf(axis),
        window,
        charts: measures.length
          ? measures.map((measure, i) => chartOf(titleOf(measure), rows, (row) => row.values[i]))
          : [chartOf('count', rows, (row) => row.count)],
      }),
    },
    flags,
    io,
  );
}

/** `spanwise bucket` */
export function bucket(io: Io): Command {
  return withPeriodFlags(
    fileCommand({
      name: 'bucket',
      description: 'Count rows and add up columns for each period.',
      examples: [
        `${EXAMPLE} | spanwise bucket --every 3min --sum kwh`,
        `${EXAMPLE} | spanwise bucket --every 3min --mean kwh --max kwh --fill`,
      ],
    }),
  )
    .argument(...FILE)
    .option('--time <column>', 'the column of times; date+time joins two')
    .option('--sum <columns>', 'the columns to add up, with commas between', commaList)
    .option('--mean <columns>', 'the columns to take the mean of', commaList)
    .option('--min <columns>', 'the columns to take the least of', commaList)
    .option('--max <columns>', 'the columns to take the greatest of', commaList)
    .option('--fill', 'also list the periods that have no rows')
    .action((file: string | undefined, flags: Flags) => run(file, flags, io));
}
