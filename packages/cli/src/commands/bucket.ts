import { groupByTime } from '@spanwise/time-range';
import type { Command } from 'commander';
import { commaList, FILE, fileCommand, printed } from '../flags/options.js';
import {
  edgesOver,
  periodsOf,
  withPeriodFlags,
  type PeriodFlags,
  type Periods,
} from '../flags/periods.js';
import { readReadings, type Readings } from '../input/readings/read-readings.js';
import type { Pair } from '../model/axis.js';
import { sumOf, Tally, withoutDust } from '../model/sums.js';
import { zoneOf } from '../model/zone.js';
import { groupColumn, type Column } from '../output/columns.js';
import { scaleOf, type Bar, type Chart } from '../output/pictures/picture.js';
import { lazily, mapLazily, print, type FormatFlags } from '../output/report.js';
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

/** The periods that have rows in the window, in order. */
function bucketsOf(
  [group, { times, amounts }]: readonly [string, Readings],
  measures: readonly Measure[],
  { options }: Periods,
  [from, to]: Pair,
): Bucket[] {
  const inWindow = [...times.keys()].filter((i) => times[i] >= from && times[i] < to);
  // Periods of `Date`s are lighter than those of Luxon's values, which numbers would give.
  return groupByTime(inWindow, (i) => new Date(times[i]), options).map(([{ begin, end }, rows]) => {
    const values = measures.map(({ statistic, source }) => {
      const cells = rows.map((i) => amounts[source][i]);
      return STATISTICS[statistic](cells.filter((amount) => !isNaN(amount)));
    });
    return { group, begin: +begin, end: +end, count: rows.length, values };
  });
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
  rows: Iterable<Bucket>,
  amountOf: (row: Bucket) => number | undefined,
): Chart {
  const bars = mapLazily(rows, (row) => ({
    group: row.group,
    begin: row.begin,
    end: row.end,
    amount: amountOf(row) ?? 0,
  }));
  let isWhole = true;
  for (const { amount } of bars) isWhole &&= Number.isInteger(amount);
  return { name, isWhole, bars };
}

/** The buckets of a group, with one of these `values` for each period between the edges that has none. */
function* filled(
  buckets: readonly Bucket[],
  edges: readonly number[],
  { group, values }: Pick<Bucket, 'group' | 'values'>,
): Generator<Bucket> {
  let next = 0;
  for (let i = 1; i < edges.length; i++) {
    if (buckets[next]?.begin === edges[i - 1]) yield buckets[next++];
    else yield { group, begin: edges[i - 1], end: edges[i], count: 0, values };
  }
}

async function run(file: string | undefined, flags: Flags, io: Io): Promise<void> {
  const periods = periodsOf(flags, await zoneOf(flags), io.now);
  const { axis } = periods;
  const { measures, amounts } = measuresOf(flags);
  const needs = { time: flags.time, needsTimeOfDay: axis.kind === 'time', amounts };
  const { groups, window, units } = await readReadings(file, flags, io, axis.zone, needs);
  const edges = flags.fill ? edgesOver(periods, filledWindow(window, groups)) : undefined;

  const found = groups.map((group) => bucketsOf(group, measures, periods, window));
  const values = measures.map(({ statistic }) => STATISTICS[statistic]([]));
  // Under --fill there is a row for each group and period, so the empty ones are not kept.
  const rows = lazily(function* () {
    for (const [i, [group]] of groups.entries())
      yield* edges ? filled(found[i], edges, { group, values }) : found[i];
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
      summary() {
        const counts = new Tally();
        for (const { count } of rows) counts.add(count);
        return [`${counted(counts.count, 'bucket')}, ${counted(counts.sum, 'row')}`];
      },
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
