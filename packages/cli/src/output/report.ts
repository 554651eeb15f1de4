import type { Io } from '../run/io.js';
import { printable } from '../text/characters.js';
import type { Column } from './columns.js';
import { csvChunks, jsonLines } from './data.js';
import type { Events, Picture } from './pictures/picture.js';
import { tableLines } from './table.js';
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

/** Prints a result to standard output. The code of a picture or a calendar is loaded only for one. */
export async function print<Row>(
  report: Report<Row>,
  { format, width }: FormatFlags,
  io: Io,
): Promise<void> {
  const { columns, rows, events } = report;
  const keyed = columns.filter(({ key }) => key !== undefined);
  if (format === 'csv') return writeAll(io, csvChunks(keyed, rows, io));
  if (format === 'json') return writeLines(io, jsonLines(keyed, rows));
  if (format === 'svg') {
    const { svgLines } = await import('./pictures/svg.js');
    return writeLines(io, svgLines(report.picture(), width, io));
  }
  if (format === 'ics' && events) {
    const { calendarParts } = await import('./events.js');
    return writeAll(io, calendarParts(events(), io));
  }
  if (format === 'timeline') {
    const { timelineLines } = await import('./pictures/timeline.js');
    await writeLines(io, timelineLines(report.picture(), terminalWidth(io)));
  } else {
    await writeLines(io, tableLines(columns, rows, io));
  }
  if (report.summary) await writeLines(io, ['', ...report.summary().map(printable)]);
}
