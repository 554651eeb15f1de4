import type { Batch } from '../sources/source.js';
import { Column } from './column.js';
import type { Table } from './table.js';

/** How each row of a table becomes any number of rows with more columns. */
export interface Reshaping {
  /** The names of the new columns, which come after the others. */
  readonly added: readonly string[];
  /** The columns that the new ones stand for. The rest keep their numbers. */
  readonly replaced?: readonly Column[];
  /**
   * Makes the function that returns the new cells of each row that a row becomes. It is made once
   * for the sample, and once for the whole file.
   */
  readonly splitter: () => (cells: readonly string[]) => readonly (readonly string[])[];
}

/** A table whose rows are split as they are read. Each new row has the line of its old one. */
export function reshaped(table: Table, { added, replaced = [], splitter }: Reshaping): Table {
  const width = table.header?.length ?? (table.columns.at(-1)?.index ?? -1) + 1;
  function rowsOf(cells: readonly string[], split: ReturnType<typeof splitter>): string[][] {
    const own = Array.from({ length: width }, (_, i) => cells[i] ?? '');
    // Cells beyond the header stay beyond it, so that the row is still found at fault.
    const excess = table.header ? cells.slice(width) : [];
    return split(cells).map((more) => [...own, ...more, ...excess]);
  }

  async function* batches(): AsyncGenerator<Batch> {
    const split = splitter();
    let above = table.rowsAbove;
    for await (const { rows, lines, faults } of table.batches) {
      const batch: Batch = { rows: [], lines: [], faults };
      for (let i = Math.min(above, rows.length); i < rows.length; i++) {
        for (const row of rowsOf(rows[i], split)) {
          batch.rows.push(row);
          batch.lines.push(lines[i]);
        }
      }
      above = Math.max(above - rows.length, 0);
      yield batch;
    }
  }

  const split = splitter();
  const sample = table.sample.flatMap((cells) => rowsOf(cells, split));
  return {
    ...table,
    columns: [
      ...table.columns.filter((column) => !replaced.includes(column)),
      ...added.map((name, i) => new Column(width + i, name, sample)),
    ],
    header: table.header && [...table.header, ...added],
    sample,
    batches: batches(),
    rowsAbove: 0,
  };
}
