import { IntervalSet } from '@spanwise/interval-set';
import { readSpans, type SpanFlags } from '../input/spans.js';
import { spanCommand } from '../options.js';
import { print, type FormatFlag } from '../output/report.js';
import { barOf, spanReport } from '../output/spans.js';

const EXAMPLE = [
  'start,end',
  '2024-03-05 09:00,2024-03-05 11:00',
  '2024-03-05 13:30,2024-03-05 15:00',
];

/** `spanwise gaps` */
export const gaps = spanCommand(
  'gaps',
  'Find what no span covers.',
  EXAMPLE,
  "--to '2024-03-05 17:00'",
).action(async (file: string | undefined, flags: SpanFlags & FormatFlag) => {
  const { axis, groups, window } = await readSpans(file, flags, (pair) => pair);
  const visible = IntervalSet.from([window]);
  const bars = groups.flatMap(([group, pairs]) => {
    const found = IntervalSet.from(pairs.splice(0)).gaps(visible);
    // Without --from or --to, the time before the first span or after the last is no gap.
    return Array.from(found, (range) => barOf(group, range)).filter(({ begin, end }) =>
      isFinite(end - begin),
    );
  });
  await print(spanReport(bars, axis, 'gap', flags.by), flags);
});
