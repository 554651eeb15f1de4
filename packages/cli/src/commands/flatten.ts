import { flatten as flattenEntries } from '@spanwise/interval-set';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Command } from 'commander';
import { commaList, FILES, printed, spanCommand } from '../flags/options.js';
import { readSpans } from '../input/spans/read-spans.js';
import { plainName } from '../input/table/groups.js';
import type { SpanFlags } from '../input/values/flags.js';
import { print, type FormatFlags } from '../output/report.js';
import { spanReport } from '../output/spans.js';
import { RowError } from '../run/errors.js';
import type { Io } from '../run/io.js';

interface Flags extends SpanFlags, FormatFlags {
  readonly label: string;
  readonly priority: string[];
}

const EXAMPLE = ['start,end,status', '3,12,available', '12,18,standby', '6,15,planned'];
const HELP = {
  hasEvents: true,
  name: 'flatten',
  description: 'Give each moment one label, by priority.',
  examples: [
    `${printed(EXAMPLE)} | spanwise flatten --label status --priority planned,available,standby`,
  ],
};

/** The function that gives a label's place in the list: as it is spelled, or else in any case. */
function rankerOf(priority: readonly string[]): (label: string) => number {
  const fold = (label: string): string => plainName(label).toLowerCase();
  const ranks = new Map([
    ...priority.map((label, rank) => [fold(label), rank] as const),
    ...priority.map((label, rank) => [label, rank] as const),
  ]);
  return (label) => {
    const rank = ranks.get(label) ?? ranks.get(fold(label));
    if (rank === undefined) throw new RowError(`the label ${quote(label)} is not in --priority`);
    return rank;
  };
}

async function run(files: string[], flags: Flags, io: Io): Promise<void> {
  const { priority } = flags;
  const tag = { flag: '--label', name: flags.label, read: rankerOf(priority) };
  const { axis, groups, window } = await readSpans(files, flags, io, {
    tag,
  });
  const bars = groups.flatMap(([group, { begins, ends, tags }]) => {
    const entries = tags.map((rank, i) => [[begins[i], ends[i]], priority[rank]] as const);
    const pieces = flattenEntries(entries, { priority }).within(window);
    return Array.from(pieces, ([{ begin, end }, label]) => ({ group, label, begin, end }));
  });
  const title = flags.by === undefined ? flags.label : `${flags.label} by ${flags.by}`;
  const options = { axis, window, title, noun: 'piece', by: flags.by, labels: priority };
  await print(spanReport(bars, options), flags, io);
}

/** `spanwise flatten` */
export function flatten(io: Io): Command {
  return spanCommand(HELP)
    .argument(...FILES)
    .requiredOption('--label <column>', 'the column of labels')
    .requiredOption(
      '--priority <labels>',
      'every label, the strongest first, with commas between',
      commaList,
    )
    .action((files: string[], flags: Flags) => run(files, flags, io));
}
