import { IntervalSet } from '@spanwise/interval-set';
import type { SpanFlags } from '../input/flags.js';
import { readSpans } from '../input/spans.js';
import { printed, spanCommand } from '../options.js';
import { print, type FormatFlag } from '../output/report.js';
import { barsOf, spanReport } from '../output/spans.js';

const EXAMPLE = [
  'start,end',
  '2024-03-05 09:00,2024-03-05 11:00',
  '2024-03-05 10:30,2024-03-05 12:00',
];
const HELP = {
  name: 'merge',
  description: 'Join spans that overlap or touch.',
  examples: [`${printed(EXAMPLE)} | spanwise merge`],
};

/** `spanwise merge` */
export const merge = spanCommand(HELP)
  .argument('[file]', 'a file; standard input if left out or -')
  .action(async (file: string | undefined, flags: SpanFlags & FormatFlag) => {
    const { axis, groups, window } = await readSpans(file === undefined ? [] : [file], flags);
    const visible = IntervalSet.from([window]);
    const sets = groups.map(
      ([group, spans]) => [group, spans.takeSet().intersection(visible)] as const,
    );
    await print(spanReport(barsOf(sets), { axis, noun: 'range', by: flags.by }), flags);
  });
