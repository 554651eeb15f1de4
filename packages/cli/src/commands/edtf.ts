import { parseEdtf, type EdtfLevel } from '@spanwise/edtf-interval';
import { Option } from 'commander';
import { command } from '../options.js';
import { dayTimeline } from '../output/days.js';
import { print, type FormatFlag } from '../output/report.js';

interface Flags extends FormatFlag {
  readonly level: string;
  readonly draft?: boolean;
}

/** `spanwise edtf` */
export const edtf = command({
  name: 'edtf',
  description: 'Explain EDTF dates, and give their bounds.',
  examples: ["spanwise edtf '2004-06~' 198X 2003/2006"],
})
  .argument('<text...>', 'each an EDTF date, interval or set')
  .addOption(
    new Option('--level <level>', 'the highest level to accept')
      .choices(['0', '1', '2'])
      .default('2'),
  )
  .option('--draft', 'also read the spellings of the 2012 draft')
  .action(async (texts: string[], flags: Flags) => {
    const rows = texts.map((text) =>
      parseEdtf(text, { level: Number(flags.level) as EdtfLevel, draft: flags.draft }),
    );
    await print(
      {
        columns: [
          { key: 'edtf', value: (value) => value.toString() },
          { key: 'kind', value: (value) => value.kind },
          { key: 'level', value: (value) => value.level },
          { key: 'earliest', value: (value) => value.earliest },
          { key: 'latest', value: (value) => value.latest },
          { key: 'description', value: (value) => value.describe() },
        ],
        rows,
        timeline: () =>
          dayTimeline(
            rows.flatMap((value) =>
              value
                .toIntervalSet()
                .toArray()
                .map(({ min, max }) => ({ group: value.toString(), first: min, last: max })),
            ),
          ),
      },
      flags,
    );
  });
