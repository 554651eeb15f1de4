import type { Column } from './columns.js';
import { csvLines, jsonLines } from './data.js';
import { tableLines } from './table.js';
import { printable, writeLines } from './terminal.js';
import { timelineLines, type Timeline } from './timeline.js';

/** The values of `--format`. */
export const FORMATS = ['table', 'timeline', 'csv', 'json'] as const;

/** The flag that chooses the output. */
export interface FormatFlag {
  readonly format: (typeof FORMATS)[number];
}

/** A result, ready for any format. Each part is worked out only if the format needs it. */
export interface Report<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: Iterable<Row>;
  /** The lines below a table or a timeline. */
  readonly summary?: () => readonly string[];
  readonly timeline: () => Timeline;
}

/** Items that are made anew each time that they are gone through, so that none is kept. */
export function lazily<Item>(items: () => Iterator<Item>): Iterable<Item> {
  return { [Symbol.iterator]: items };
}

/** Prints a result to standard output. */
export async function print<Row>(report: Report<Row>, { format }: FormatFlag): Promise<void> {
  const { columns, rows } = report;
  const keyed = columns.filter(({ key }) => key !== undefined);
  if (format === 'csv') return writeLines(csvLines(keyed, rows));
  if (format === 'json') return writeLines(jsonLines(keyed, rows));
  await writeLines(
    format === 'table' ? tableLines(columns, rows) : timelineLines(report.timeline()),
  );
  if (report.summary) await writeLines(['', ...report.summary().map(printable)]);
}
