import { flatten as flattenEntries } from '@spanwise/interval-set';
import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../errors.js';
import { readSpans, type SpanFlags } from '../input/spans.js';
import { commaList, spanCommand } from '../options.js';
import { print, type FormatFlag } from '../output/report.js';
import { barOf, spanReport } from '../output/spans.js';

interface Flags extends SpanFlags, FormatFlag {
  readonly label: string;
  readonly priority: string[];
}

const EXAMPLE = ['start,end,status', '3,12,available', '12,18,standby', '6,15,planned'];

/** `spanwise flatten` */
export const flatten = spanCommand(
  'flatten',
  'Give each moment one label, by priority.',
  EXAMPLE,
  '--label status --priority planned,available,standby',
)
  .requiredOption('--label <column>', 'the column of labels')
  .requiredOption(
    '--priority <labels>',
    'every label, the strongest first, with commas between',
    commaList,
  )
  .action(async (file: string | undefined, flags: Flags) => {
    const { priority } = flags;
    const fold = (label: string): string => label.normalize().toLowerCase();
    const listed = new Map([
      ...priority.map((label) => [fold(label), label] as const),
      ...priority.map((label) => [label, label] as const),
    ]);
    const labelOf = (text: string): string => {
      const label = listed.get(text) ?? listed.get(fold(text));
      if (label === undefined) throw new RowError(`the label ${quote(text)} is not in --priority`);
      return label;
    };
    const roles = [{ flag: '--label', name: flags.label }];
    const { axis, groups, window } = await readSpans(
      file,
      flags,
      (pair, cell) => [pair, cell(2, labelOf)] as const,
      roles,
    );
    const bars = groups.flatMap(([group, entries]) =>
      Array.from(flattenEntries(entries.splice(0), { priority }).within(window), ([range, label]) =>
        barOf(group, range, label),
      ),
    );
    await print(spanReport(bars, axis, 'piece', flags.by, priority), flags);
  });
