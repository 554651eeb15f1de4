import { quote } from '@spanwise/range-core/internal/checks';
import { isBlank } from '../sources/source.js';
import type { Column } from './column.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

const isUnnamedAndEmpty = ({ name, index, values }: Column): boolean =>
  name === String(index + 1) && !values.length;

/** Tells of a key of JSON that first came after the columns were chosen, once all rows have been read. */
export function noteLateColumn({ source, note }: Table): void {
  const name = source.lateHeader?.();
  if (name !== undefined)
    note(
      `the key ${quote(name)} is not in the first rows, so it is left out, as is any other such key`,
    );
}

/** The columns of a table, without the empty ones that a delimiter at the end of each line makes. */
export function realColumns({ columns }: Table): Column[] {
  let count = columns.length;
  while (count && isUnnamedAndEmpty(columns[count - 1])) count--;
  return columns.slice(0, count);
}

/** The columns of one file whose cells go into the result, over all of its sheets. */
export class KeptColumns {
  /** The cells of a row are in this order. Those that its sheet lacks are missing. */
  readonly names: string[] = [];

  /**
   * Adds the columns of a table, and returns the function that takes their cells from a row. With
   * `areAll`, nothing was meant to be left out, so cells that have no column get a note.
   */
  readerOf(
    table: Table,
    columns: readonly Column[],
    { areAll }: { readonly areAll: boolean },
  ): (row: Row) => string[] {
    const indices: number[] = [];
    for (const { name, index } of new Set(columns)) {
      // Two columns may have one header.
      let place = this.names.findIndex((known, i) => known === name && !(i in indices));
      if (place < 0) place = this.names.push(name) - 1;
      indices[place] = index;
    }
    const dense = Array.from(indices, (index: number | undefined) => index ?? -1);
    let width = areAll
      ? Math.max(0, ...realColumns(table).map(({ index }) => index + 1))
      : Infinity;
    return ({ cells, line }) => {
      if (cells.length > width && !isBlank(cells.slice(width))) {
        width = Infinity;
        table.note(
          `${table.source.unit} ${line}: the row has more cells than the first rows, and those are left out`,
        );
      }
      const kept = new Array<string>(dense.length);
      for (let i = 0; i < dense.length; i++) kept[i] = cells[dense[i]] ?? '';
      return table.isPadded ? kept.map((cell) => cell.trim()) : kept;
    };
  }
}
