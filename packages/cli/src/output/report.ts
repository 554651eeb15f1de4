import type { Io } from '../run/io.js';
import { printable } from '../text/characters.js';
import type { Column, Encoder } from './columns.js';
import { csvEncoder, jsonEncoder } from './data.js';
import type { Bar, Picture, Scale } from './pictures/picture.js';
import { tableEncoder } from './table.js';
import { terminalWidth, writeLines } from './terminal.js';

/** The values of `--format`. */
export const OUTPUT_FORMATS = ['table', 'timeline', 'svg', 'csv', 'json', 'ics'] as const;

/** The flags that choose the output. */
export interface FormatFlags {
  readonly format: (typeof OUTPUT_FORMATS)[number];
  /** Of an SVG picture, in pixels. */
  readonly width: number;
}

/** A result, ready for any format. Each part is worked out only if the format needs it. */
export interface Report<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: Iterable<Row>;
  /** The lines below a table or a timeline. */
  readonly summary?: () => readonly string[];
  readonly picture: () => Picture;
  /** What writes the result as a calendar, for a command that takes `--format ics`. */
  readonly events?: Events<Row>;
}

type Events<Row> = (io: Io) => Promise<Encoder<Row>>;

/** The `events` of a report whose rows are spans. Their code is loaded only if they are asked for. */
export function eventsOf<Row extends Bar>(axis: Scale, labelOf: (row: Row) => string): Events<Row> {
  return async (io) => (await import('./events.js')).calendarEncoder(axis, labelOf, io);
}

/** The summary of an event, after the name of its group if it has one. */
export function inGroup({ group }: Bar, label: string): string {
  return [group, label].filter(Boolean).join(': ');
}

/** Prints the rows of a report as they come, and then what follows them. */
export interface Printer<Row> {
  readonly add: (rows: Iterable<Row>) => Promise<void>;
  readonly end: () => Promise<void>;
}

async function pictureLines(
  picture: Picture,
  flags: FormatFlags,
  io: Io,
): Promise<Iterable<string>> {
  if (flags.format === 'svg')
    return (await import('./pictures/svg.js')).svgLines(picture, flags.width, io);
  return (await import('./pictures/timeline.js')).timelineLines(picture, terminalWidth(io));
}

/** What the format of some flags shows. */
export function partsOf({ format }: FormatFlags): { hasPicture: boolean; hasSummary: boolean } {
  const hasPicture = format === 'timeline' || format === 'svg';
  return { hasPicture, hasSummary: format === 'table' || format === 'timeline' };
}

/** Begins to print a report to standard output. A picture is drawn at the end, and takes no rows. */
export async function printerOf<Row>(
  { columns, events, picture, summary }: Omit<Report<Row>, 'rows'>,
  flags: FormatFlags,
  io: Io,
): Promise<Printer<Row>> {
  const { hasPicture, hasSummary } = partsOf(flags);
  const keyed = columns.filter(({ key }) => key !== undefined);
  let encoder = flags.format === 'json' ? jsonEncoder(keyed) : tableEncoder(columns, io);
  if (flags.format === 'csv') encoder = csvEncoder(keyed, io);
  if (flags.format === 'ics' && events) encoder = await events(io);
  return {
    add: (rows) => writeLines(io, hasPicture ? [] : encoder.add(rows)),
    async end() {
      await writeLines(io, hasPicture ? await pictureLines(picture(), flags, io) : encoder.end());
      if (summary && hasSummary) await writeLines(io, ['', ...summary().map(printable)]);
    },
  };
}

/** Prints a result to standard output. */
export async function print<Row>(report: Report<Row>, flags: FormatFlags, io: Io): Promise<void> {
  const printer = await printerOf(report, flags, io);
  await printer.add(report.rows);
  await printer.end();
}

/** The action of a command with one argument, which prints the report that `reportOf` makes. */
export function printing<Given, Flags extends FormatFlags, Row>(
  reportOf: (given: Given, flags: Flags, io: Io) => Report<Row> | Promise<Report<Row>>,
  io: Io,
): (given: Given, flags: Flags) => Promise<void> {
  return async (given, flags) => print(await reportOf(given, flags, io), flags, io);
}
