import { bold, CONTROLS, escaped, padded, printable, widthOf, writeLines } from './terminal.js';
import { timelineLines, type Timeline } from './timeline.js';

/** The values of `--format`. */
export const FORMATS = ['table', 'timeline', 'csv', 'json'] as const;

/** The flag that chooses the output. */
export interface FormatFlag {
  readonly format: (typeof FORMATS)[number];
}

/** A column of a result. */
export interface Column<Row> {
  /** The name in JSON and CSV. A column without one is for people, and shows only in the table. */
  readonly key?: string;
  /** The heading in the table, if it is not the key. */
  readonly title?: string;
  readonly isRightAligned?: boolean;
  /** Whether every value is ASCII that the program wrote, which needs no check for a terminal. */
  readonly isPlain?: boolean;
  readonly value: (row: Row) => string | number | undefined;
}

/** A result, ready for any format. */
export interface Report<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** The lines below a table or a timeline. */
  readonly summary: readonly string[];
  readonly timeline: () => Timeline;
}

// Columns are as wide as these first rows need, so that a long result is formatted only once.
const MEASURED_ROWS = 10_000;

function* tableLines<Row>({ columns, rows }: Report<Row>): Generator<string> {
  const cellsOf = (row: Row): string[] =>
    columns.map(({ value, isPlain }) =>
      isPlain ? String(value(row)) : printable(String(value(row) ?? '')),
    );
  const titles = columns.map(({ key, title }) => printable(title ?? key ?? ''));
  const sample = [titles, ...rows.slice(0, MEASURED_ROWS).map(cellsOf)];
  const widths = titles.map((_, i) => Math.max(...sample.map((cells) => widthOf(cells[i]))));
  const lineOf = (cells: string[]): string => {
    let line = '';
    for (let i = 0; i < cells.length; i++) {
      const { isPlain, isRightAligned } = columns[i];
      // No line ends in spaces.
      const width = i === cells.length - 1 && !isRightAligned ? 0 : widths[i];
      line +=
        (i ? '  ' : '') +
        padded(cells[i], width, isRightAligned, isPlain ? cells[i].length : widthOf(cells[i]));
    }
    return cells.at(-1) ? line : line.trimEnd();
  };
  yield bold(lineOf(titles));
  for (const row of rows) yield lineOf(cellsOf(row));
}

function csvCell(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would run text that begins like a formula.
  const defused = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  const text = process.stdout.isTTY ? printable(defused) : defused;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* csvLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Generator<string> {
  yield columns.map(({ key }) => csvCell(key)).join(',');
  for (const row of rows) yield columns.map(({ value }) => csvCell(value(row))).join(',');
}

function* jsonLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Generator<string> {
  const names = columns.map(({ key }) => JSON.stringify(key));
  yield '[';
  for (const [i, row] of rows.entries()) {
    const fields = columns.map(
      ({ value }, j) => `${names[j]}: ${JSON.stringify(value(row) ?? null)}`,
    );
    yield `  { ${fields.join(', ').replace(CONTROLS, escaped)} }${i < rows.length - 1 ? ',' : ''}`;
  }
  yield ']';
}

/** Prints a result to standard output. */
export async function print<Row>(report: Report<Row>, { format }: FormatFlag): Promise<void> {
  const { rows, summary } = report;
  const keyed = report.columns.filter(({ key }) => key !== undefined);
  if (format === 'csv') return writeLines(csvLines(keyed, rows));
  if (format === 'json') return writeLines(jsonLines(keyed, rows));
  await writeLines(format === 'table' ? tableLines(report) : timelineLines(report.timeline()));
  if (summary.length) await writeLines(['', ...summary.map(printable)]);
}

/** The column for `--by`, if the flag was used. */
export function groupColumn(by: string | undefined): Column<{ readonly group: string }>[] {
  return by === undefined ? [] : [{ key: 'by', title: by, value: (row) => row.group }];
}
