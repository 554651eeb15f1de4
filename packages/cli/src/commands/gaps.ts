import { IntervalSet } from '@spanwise/interval-set';
import type { SpanFlags } from '../input/flags.js';
import { readSpans } from '../input/spans.js';
import { printed, spanCommand } from '../options.js';
import { print, type FormatFlag } from '../output/report.js';
import { barsOf, spanReport } from '../output/spans.js';

const EXAMPLE = [
  'start,end',
  '2024-03-05 09:00,2024-03-05 11:00',
  '2024-03-05 13:30,2024-03-05 15:00',
];
const HELP = {
  name: 'gaps',
  description: 'Find what no span covers.',
  examples: [`${printed(EXAMPLE)} | spanwise gaps --to '2024-03-05 17:00'`],
};

/** `spanwise gaps` */
export const gaps = spanCommand(HELP)
  .argument('[file]', 'a file; standard input if left out or -')
  .action(async (file: string | undefined, flags: SpanFlags & FormatFlag) => {
    const { axis, groups, window } = await readSpans(file === undefined ? [] : [file], flags);
    const visible = IntervalSet.from([window]);
    const sets = groups.map(([group, spans]) => {
      // Without --from or --to, the time before the first span or after the last is no gap.
      const found = [...spans.takeSet().gaps(visible)].filter(({ begin, end }) =>
        isFinite(end - begin),
      );
      return [group, IntervalSet.from(found)] as const;
    });
    await print(spanReport(barsOf(sets), { axis, noun: 'gap', by: flags.by }), flags);
  });
