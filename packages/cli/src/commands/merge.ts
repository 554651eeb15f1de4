import { IntervalSet } from '@spanwise/interval-set';
import { readSpans, type SpanFlags } from '../input/spans.js';
import { spanCommand } from '../options.js';
import { print, type FormatFlag } from '../output/report.js';
import { barOf, spanReport } from '../output/spans.js';

const EXAMPLE = [
  'start,end',
  '2024-03-05 09:00,2024-03-05 11:00',
  '2024-03-05 10:30,2024-03-05 12:00',
];

/** `spanwise merge` */
export const merge = spanCommand('merge', 'Join spans that overlap or touch.', EXAMPLE).action(
  async (file: string | undefined, flags: SpanFlags & FormatFlag) => {
    const { axis, groups, window } = await readSpans(file, flags, (pair) => pair);
    const visible = IntervalSet.from([window]);
    // Emptying each list frees the rows before the result is built.
    const bars = groups.flatMap(([group, pairs]) =>
      Array.from(IntervalSet.from(pairs.splice(0)).intersection(visible), (range) =>
        barOf(group, range),
      ),
    );
    await print(spanReport(bars, axis, 'range', flags.by), flags);
  },
);
