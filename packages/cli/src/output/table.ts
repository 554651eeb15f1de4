import type { Io } from '../run/io.js';
import { printable, widthOf } from '../text/characters.js';
import { textOf, type Column } from './columns.js';
import { bold } from './terminal.js';

// Columns are as wide as these first rows need, so that a long result is formatted only once.
const MEASURED_ROWS = 10_000;

/** A result as aligned columns under their titles. */
export function* tableLines<Row>(
  columns: readonly Column<Row>[],
  rows: Iterable<Row>,
  io: Io,
): Generator<string> {
  const cellsOf = (row: Row): string[] =>
    columns.map(({ value, shown = value, isPlain }) =>
      isPlain ? textOf(shown(row)) : printable(textOf(shown(row))),
    );
  const titles = columns.map(({ key, title }) => printable(title ?? key ?? ''));
  const rest = rows[Symbol.iterator]();
  const first: string[][] = [];
  for (let next = rest.next(); !next.done; next = rest.next())
    if (first.push(cellsOf(next.value)) === MEASURED_ROWS) break;
  const widths = titles.map((title, i) =>
    Math.max(widthOf(title), ...first.map((cells) => widthOf(cells[i]))),
  );

  function lineOf(cells: string[]): string {
    let line = '';
    for (let i = 0; i < cells.length; i++) {
      const { isPlain, isRightAligned } = columns[i];
      const own = isPlain ? cells[i].length : widthOf(cells[i]);
      const spaces = ' '.repeat(Math.max(widths[i] - own, 0));
      if (i) line += '  ';
      if (isRightAligned) line += spaces + cells[i];
      else line += i === cells.length - 1 ? cells[i] : cells[i] + spaces;
    }
    return cells.at(-1) ? line : line.trimEnd();
  }

  yield bold(io, lineOf(titles));
  for (const cells of first) yield lineOf(cells);
  for (let next = rest.next(); !next.done; next = rest.next()) yield lineOf(cellsOf(next.value));
}
