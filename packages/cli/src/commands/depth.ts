import { depthOf } from '@spanwise/interval-set';
import type { Command } from 'commander';
import { FILES, printed, spanCommand } from '../flags/options.js';
import { readSpans } from '../input/spans/read-spans.js';
import type { SpanFlags } from '../input/values/flags.js';
import type { Axis } from '../model/axis.js';
import { groupColumn } from '../output/columns.js';
import { scaleOf, type AmountBar } from '../output/pictures/picture.js';
import { lazily, print, type FormatFlags } from '../output/report.js';
import { endColumns, lengthColumn } from '../output/spans.js';
import type { Io } from '../run/io.js';
import { plainAmount } from '../text/numbers.js';

const EXAMPLE = printed(['start,end', '09:00,12:00', '10:00,14:00', '11:00,11:30']);

/** The peak of each group, if there are groups, and then the highest. */
function peakLines(bars: Iterable<AmountBar>, axis: Axis, by: string | undefined): string[] {
  const peaks = new Map<string, AmountBar>();
  for (const bar of bars)
    if (bar.amount > (peaks.get(bar.group)?.amount ?? 0)) peaks.set(bar.group, bar);
  const textOf = ({ amount, begin, end }: AmountBar): string =>
    `peak ${plainAmount(amount)}, first from ${axis.show(begin)} to ${axis.showEnd(end)}`;
  const highest = [...peaks.values()]
    .sort((a, b) => b.amount - a.amount || a.begin - b.begin)
    .at(0);
  const parts =
    by === undefined ? [] : [...peaks].map(([group, bar]) => `${group}: ${textOf(bar)}`);
  return [...parts, highest ? textOf(highest) : 'peak 0'];
}

async function run(files: string[], flags: SpanFlags & FormatFlags, io: Io): Promise<void> {
  const { axis, groups, window } = await readSpans(files, flags, io);
  const maps = groups.map(([group, spans]) => [group, depthOf(spans.pairsIn(window))] as const);
  const bars = lazily(function* (): Generator<AmountBar> {
    for (const [group, map] of maps)
      for (const [{ begin, end }, amount] of map) yield { group, begin, end, amount };
  });
  const scale = scaleOf(axis);
  await print<AmountBar>(
    {
      columns: [
        ...groupColumn(flags.by),
        ...endColumns(axis),
        { key: 'count', isRightAligned: true, isPlain: true, value: (bar) => bar.amount },
        lengthColumn(axis),
      ],
      rows: bars,
      summary: () => peakLines(bars, axis, flags.by),
      picture: () => ({
        title: 'How many at once',
        scale,
        window,
        charts: [{ name: 'count', isWhole: true, bars }],
      }),
      events: () => ({
        scale,
        bars: Array.from(bars, (bar) => ({ ...bar, label: `${bar.amount} at once` })),
      }),
    },
    flags,
    io,
  );
}

/** `spanwise depth` */
export function depth(io: Io): Command {
  return spanCommand({
    name: 'depth',
    description: 'Count how many spans there are at once.',
    examples: [`${EXAMPLE} | spanwise depth`],
    hasEvents: true,
  })
    .argument(...FILES)
    .action((files: string[], flags: SpanFlags & FormatFlags) => run(files, flags, io));
}
