import type { Io } from '../run/io.js';
import { printable } from '../text/characters.js';
import type { Column } from './columns.js';
import { csvEncoder, jsonEncoder } from './data.js';
import type { Encoder } from './encoder.js';
import type { Events, Picture } from './pictures/picture.js';
import { tableEncoder } from './table.js';
import { terminalWidth, writeAll, writeLines } from './terminal.js';

/** The values of `--format`. */
export const FORMATS = ['table', 'timeline', 'svg', 'csv', 'json', 'ics'] as const;

/** The flags that choose the output. */
export interface FormatFlags {
  readonly format: (typeof FORMATS)[number];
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
  /** Only for a command that takes `--format ics`. */
  readonly events?: () => Events;
}

/** Items that are made anew each time that they are gone through, so that none is kept. */
export function lazily<Item>(items: () => Iterator<Item>): Iterable<Item> {
  return { [Symbol.iterator]: items };
}

/** Each item of a list, changed only as it is gone through. */
export function mapLazily<Item, Result>(
  items: Iterable<Item>,
  change: (item: Item) => Result,
): Iterable<Result> {
  return lazily(function* () {
    for (const item of items) yield change(item);
  });
}

/** A line for the rows of each group, and then one for all the rows. */
export function summaryOf<Row>(
  rows: readonly Row[],
  groups: readonly { readonly group: string; readonly own: readonly Row[] }[],
  lineOf: (rows: readonly Row[]) => string,
): string[] {
  return [...groups.map(({ group, own }) => `${group}: ${lineOf(own)}`), lineOf(rows)];
}

/** What writes the rows of a result as CSV, as JSON, or else as a table. */
export function encoderOf<Row>(
  columns: readonly Column<Row>[],
  { format }: FormatFlags,
  io: Io,
): Encoder<Row> {
  const keyed = columns.filter(({ key }) => key !== undefined);
  if (format === 'csv') return csvEncoder(keyed, io);
  return format === 'json' ? jsonEncoder(keyed) : tableEncoder(columns, io);
}

async function printAll<Row>(encoder: Encoder<Row>, rows: Iterable<Row>, io: Io): Promise<void> {
  await writeAll(io, encoder.add(rows));
  await writeAll(io, encoder.end());
}

/** Prints a picture as SVG, or else as a timeline. Its code is loaded only now. */
export async function printPicture(
  picture: Picture,
  { format, width }: FormatFlags,
  io: Io,
): Promise<void> {
  if (format === 'svg') {
    const { svgLines } = await import('./pictures/svg.js');
    return writeLines(io, svgLines(picture, width, io));
  }
  const { timelineLines } = await import('./pictures/timeline.js');
  return writeLines(io, timelineLines(picture, terminalWidth(io)));
}

/** Prints the lines below a table or a timeline. */
export function printSummary(lines: readonly string[], io: Io): Promise<void> {
  return writeLines(io, ['', ...lines.map(printable)]);
}

/** Prints a result to standard output. */
export async function print<Row>(report: Report<Row>, flags: FormatFlags, io: Io): Promise<void> {
  const { columns, rows, events, summary } = report;
  const { format } = flags;
  if (format === 'ics' && events) {
    const { calendarEncoder } = await import('./events.js');
    const { scale, bars } = events();
    return printAll(
      calendarEncoder(() => scale, io),
      bars,
      io,
    );
  }
  if (format === 'svg' || format === 'timeline') await printPicture(report.picture(), flags, io);
  else await printAll(encoderOf(columns, flags, io), rows, io);
  if (summary && (format === 'table' || format === 'timeline')) await printSummary(summary(), io);
}
