import { parseEdtf, type EdtfLevel } from '@spanwise/edtf-interval';
import { parseCatalogueDate } from '@spanwise/edtf-interval/catalogue';
import { Option, type Command } from 'commander';
import { command } from '../flags/options.js';
import { dayPicture } from '../output/pictures/days.js';
import { print, type FormatFlags } from '../output/report.js';
import type { Io } from '../run/io.js';

interface Flags extends FormatFlags {
  readonly level: string;
  readonly draft?: boolean;
  readonly catalogue?: boolean;
  readonly dateOrder?: 'dmy' | 'mdy';
}

async function run(texts: string[], flags: Flags, io: Io): Promise<void> {
  const { catalogue, dateOrder, draft } = flags;
  const level = Number(flags.level) as EdtfLevel;
  const rows = texts.map((text) => ({
    text,
    date: catalogue ? parseCatalogueDate(text, { dateOrder }) : parseEdtf(text, { level, draft }),
  }));
  await print(
    {
      columns: [
        ...(catalogue ? [{ key: 'text', value: (row: (typeof rows)[number]) => row.text }] : []),
        { key: 'edtf', value: ({ date }) => date.toString() },
        { key: 'kind', value: ({ date }) => date.kind },
        { key: 'level', value: ({ date }) => date.level },
        { key: 'earliest', value: ({ date }) => date.earliest },
        { key: 'latest', value: ({ date }) => date.latest },
        { key: 'description', value: ({ date }) => date.describe() },
      ],
      rows,
      picture: () =>
        dayPicture(
          'Possible days',
          rows.flatMap(({ text, date }) =>
            date
              .toIntervalSet()
              .toArray()
              .map(({ min, max }) => ({
                group: catalogue ? text : date.toString(),
                first: min,
                last: max,
              })),
          ),
        ),
    },
    flags,
    io,
  );
}

/** `spanwise edtf` */
export function edtf(io: Io): Command {
  return command({
    name: 'edtf',
    description: 'Explain EDTF dates, and give their bounds.',
    examples: [
      "spanwise edtf '2004-06~' 198X 2003/2006",
      "spanwise edtf --catalogue 'c.1915-6' 'late 19th century' '44 BC'",
    ],
  })
    .argument('<text...>', 'each an EDTF date, interval or set')
    .addOption(
      new Option('--level <level>', 'the highest level to accept')
        .choices(['0', '1', '2'])
        .default('2'),
    )
    .option('--draft', 'also read the spellings of the 2012 draft')
    .addOption(
      new Option('--catalogue', 'read the wording of catalogues, such as c.1915-6').conflicts([
        'level',
        'draft',
      ]),
    )
    .addOption(
      new Option('--date-order <order>', 'under --catalogue, how to read 12/4/1931').choices([
        'dmy',
        'mdy',
      ]),
    )
    .action((texts: string[], flags: Flags) => run(texts, flags, io));
}
