import { textOf, type Cell, type Cells } from '../open/cells.js';
import { remembering } from '../text/remembering.js';
import { RANGES_IN } from '../values/ranges.js';
import { shapeOf } from '../values/shapes.js';
import { isLabelledTotal } from '../values/totals.js';
import { columnOf, type Column } from './column.js';
import type { Ranges } from './plan.js';
import type { Sample } from './sample.js';

/** A row with more cells after those of its file. */
export function widened<Own extends Cell>(
  cells: readonly (Own | undefined)[],
  width: number,
  added: readonly string[],
): (Own | string)[] {
  const row: (Own | string)[] = [];
  for (let i = 0; i < width; i++) row.push(cells[i] ?? '');
  return row.concat(added);
}

/** A table in which each row becomes any number of rows with more columns. The rest keep their numbers. */
export function withAddedColumns(
  sample: Sample,
  names: readonly string[],
  cellsOf: (row: Cells) => readonly (readonly string[])[],
  replaced: readonly Column[] = [],
): Sample {
  const width = sample.columns.length;
  const rows = sample.rows.flatMap((row) => cellsOf(row).map((more) => widened(row, width, more)));
  const columns = [
    ...sample.columns.filter((column) => !replaced.includes(column)),
    ...names.map((name, i) => columnOf(width + i, name, rows)),
  ];
  return { ...sample, rows, columns };
}

/** Cuts the ranges of each row, and counts the cells that have words in their place. */
export class RangeCutter {
  leftOut = 0;
  firstLeftOut = '';
  readonly #ranges: Ranges;
  readonly #rangesIn: (typeof RANGES_IN)['dates'];
  /** The header of each column. A rota may give new days for each week. */
  #keys: readonly string[];

  constructor(ranges: Ranges) {
    this.#ranges = ranges;
    this.#rangesIn = remembering(RANGES_IN[ranges.kind]);
    this.#keys = ranges.days ?? ranges.columns.map(({ name }) => name);
  }

  /** The added cells for each range of a row: perhaps its header, and then its start and its end. */
  cut(row: Cells): string[][] {
    const all = this.#cutWithKeys(row);
    return this.#ranges.hasKey ? all : all.map((cells) => cells.slice(1));
  }

  #cutWithKeys(row: Cells): string[][] {
    const { columns, ends, days } = this.#ranges;
    const cells = columns.map((column, i) => {
      const [start, end] = [column, ends?.[i]].map((each) =>
        textOf(each && row[each.index]).trim(),
      );
      return /\d/.test(end) ? `${start} - ${end}` : start || end;
    });
    if (cells.every((cell, i) => cell === this.#keys[i])) return [];
    const found = cells.map((cell) => this.#rangesIn(cell));
    if (!found.some(Boolean)) {
      if (isLabelledTotal(Array.from(row, textOf))) return [['', '', '']];
      if (days && cells.some(Boolean) && cells.every((cell) => !cell || shapeOf(cell) === 'day')) {
        this.#keys = cells;
        return [];
      }
    }
    return cells.flatMap((cell, i) => {
      const key = this.#keys[i];
      if (found[i]) return found[i].map((range) => [key, ...range]);
      // With no end, the row is found at fault, or else `--missing-end` gives it one.
      if (/\d|^#/.test(cell)) return [[key, cell.replace(/\s*[-–]$/, ''), '']];
      // Among several columns, a blank or a dash is only a gap in the table.
      const isLeftOut = cells.length === 1 || /\p{L}/u.test(cell);
      if (isLeftOut && !this.leftOut++) this.firstLeftOut = cell;
      return [];
    });
  }
}
