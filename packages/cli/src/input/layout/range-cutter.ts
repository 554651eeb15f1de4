import { shapeOf, type Column } from '../table/column.js';
import type { RangeSplitter } from '../table/ranges.js';
import { isLabelledTotal } from '../table/totals.js';

/** The columns that hold ranges. */
export interface RangeColumns {
  readonly columns: Column[];
  readonly split: RangeSplitter;
  /** In a rota, the day of each column. */
  readonly days?: string[];
  /** If the columns hold only the starts, the column with the end of each. */
  readonly ends?: Column[];
  /** The columns that `--start` joined before them. */
  readonly dates?: Column[];
}

const MOST_KEPT = 10_000;

/** The same few shifts fill a rota, so each is cut only once. */
function remembering(split: RangeSplitter): RangeSplitter {
  const kept = new Map<string, ReturnType<RangeSplitter>>();
  return (cell) => {
    const ranges = kept.get(cell) ?? split(cell);
    if (kept.size < MOST_KEPT) kept.set(cell, ranges);
    return ranges;
  };
}

/** Cuts the ranges of each row, and counts the cells that have words in their place. */
export class RangeCutter {
  leftOut = 0;
  firstLeftOut = '';
  readonly #ranges: RangeColumns;
  readonly #split: RangeSplitter;
  /** The header of each column. A rota may give new days for each week. */
  #keys: string[];

  constructor(ranges: RangeColumns) {
    this.#ranges = ranges;
    this.#split = remembering(ranges.split);
    this.#keys = ranges.days ?? ranges.columns.map(({ name }) => name);
  }

  /** The header, the start and the end of each range of a row. */
  cut(row: readonly string[]): string[][] {
    const { columns, ends } = this.#ranges;
    const textOf = (column?: Column): string => (column && row[column.index]?.trim()) ?? '';
    const cells = columns.map((column, i) => {
      const [start, end] = [textOf(column), textOf(ends?.[i])];
      return /\d/.test(end) ? `${start} - ${end}` : start || end;
    });
    if (cells.every((cell, i) => cell === this.#keys[i])) return [];
    const found = cells.map(this.#split);
    if (!found.some(Boolean)) {
      if (isLabelledTotal(row)) return [['', '', '']];
      const areDays =
        cells.some(Boolean) && cells.every((cell) => !cell || shapeOf(cell) === 'day');
      if (this.#ranges.days && areDays) {
        this.#keys = cells;
        return [];
      }
    }
    return cells.flatMap((cell, i) => {
      const key = this.#keys[i];
      if (found[i]) return found[i].map((ends) => [key, ...ends]);
      // With no end, the row is found at fault, or else `--missing-end` gives it one.
      if (/\d|^#/.test(cell)) return [[key, cell.replace(/\s*[-–]$/, ''), '']];
      if (/\p{L}/u.test(cell) && !this.leftOut++) this.firstLeftOut = cell;
      return [];
    });
  }
}
