import type { Io } from '../run/io.js';
import { printable, widthOf } from '../text/characters.js';
import { valueText, type Column, type Encoder } from './columns.js';
import { bold } from './terminal.js';

// Columns are as wide as these first rows need, so that a long result is formatted only once.
const MEASURED_ROWS = 10_000;

/** Writes a result as aligned columns under their titles. */
export function tableEncoder<Row>(columns: readonly Column<Row>[], io: Io): Encoder<Row> {
  const cellsOf = (row: Row): string[] =>
    columns.map(({ value, shown = value, isPlain }) =>
      isPlain ? valueText(shown(row)) : printable(valueText(shown(row))),
    );
  const titles = columns.map(({ key, title }) => printable(title ?? key ?? ''));
  const first: string[][] = [];
  let widths: number[] = [];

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

  function* firstLines(): Generator<string> {
    widths = titles.map((title, i) =>
      Math.max(widthOf(title), ...first.map((cells) => widthOf(cells[i]))),
    );
    yield bold(io, lineOf(titles));
    for (const cells of first.splice(0)) yield lineOf(cells);
  }

  function* add(rows: Iterable<Row>): Generator<string> {
    for (const row of rows) {
      if (widths.length) yield lineOf(cellsOf(row));
      else if (first.push(cellsOf(row)) === MEASURED_ROWS) yield* firstLines();
    }
  }

  return { add, end: () => (widths.length ? [] : firstLines()) };
}
