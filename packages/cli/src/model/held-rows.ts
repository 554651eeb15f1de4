import {
  BARE,
  BEGIN,
  CELL_COUNT,
  ENCODINGS,
  END,
  FORM,
  GROUP,
  INT_BYTES,
  LINE,
  padded,
  TEXT,
  TEXT_BYTES,
  type PackedRows,
} from './packed-rows.js';

/** So much of a row's text is fetched ahead with its numbers. */
const USUAL_TEXT_BYTES = 8;

/** Takes bytes that are ready for CSV. */
interface ByteSink {
  addBytes(source: DataView, from: number, count: number): void;
}

/** Looks up packed rows. A row is known by its place, and places ascend in the order of the file. */
export class HeldRows {
  /** The place that follows the last row. The first row is at 0. */
  readonly end: number;
  readonly #bytes: Buffer;
  readonly #view: DataView;
  readonly #groups: readonly string[];
  /** The row whose cells were last asked for. */
  #lastRow = -1;
  #lastCells: readonly string[] = [];

  constructor({ records, groups }: PackedRows) {
    this.end = records.byteLength;
    this.#bytes = Buffer.from(records);
    this.#view = new DataView(records);
    this.#groups = groups;
  }

  /** The place of the next row. */
  after(row: number): number {
    const lengths = this.#intAt(row + FORM) === BARE ? 0 : this.#intAt(row + CELL_COUNT);
    return this.#afterText(row) + INT_BYTES * lengths;
  }

  beginAt(row: number): number {
    return this.#view.getFloat64(row + BEGIN, true);
  }

  endAt(row: number): number {
    return this.#view.getFloat64(row + END, true);
  }

  lineAt(row: number): number {
    return this.#view.getFloat64(row + LINE, true);
  }

  groupAt(row: number): string {
    return this.#groups[this.#intAt(row + GROUP)];
  }

  /** A row may have fewer cells than its file has columns, if it is from a sheet that lacks some. */
  cellsAt(row: number): readonly string[] {
    if (row !== this.#lastRow) this.#lastCells = this.#readCells(row);
    this.#lastRow = row;
    return this.#lastCells;
  }

  /** Gives `out` the cells of a row as CSV, unless one needs quotes or a guard. Returns how many. */
  copyIfBare(row: number, out: ByteSink): number {
    if (this.#intAt(row + FORM) !== BARE) return 0;
    out.addBytes(this.#view, row + TEXT, this.#intAt(row + TEXT_BYTES));
    return this.#intAt(row + CELL_COUNT);
  }

  /** Does for scattered `rows` what `EndsIndex.prefetch` does for spans, and overwrites them. */
  prefetch(rows: Int32Array): void {
    const view = this.#view;
    const last = this.end - 1;
    for (let i = 0; i < rows.length; i++)
      rows[i] =
        view.getUint8(rows[i]) + view.getUint8(Math.min(rows[i] + TEXT + USUAL_TEXT_BYTES, last));
  }

  #readCells(row: number): string[] {
    const form = this.#intAt(row + FORM);
    const from = row + TEXT;
    const text = this.#bytes.toString(ENCODINGS[form], from, from + this.#intAt(row + TEXT_BYTES));
    const lengths = this.#afterText(row);
    const cells = new Array<string>(this.#intAt(row + CELL_COUNT));
    for (let i = 0, at = 0; i < cells.length; i++) {
      const end = form === BARE ? text.indexOf(',', at) : at + this.#intAt(lengths + INT_BYTES * i);
      cells[i] = text.slice(at, end < 0 ? text.length : end);
      at = end + 1;
    }
    return cells;
  }

  #afterText(row: number): number {
    return row + TEXT + padded(this.#intAt(row + TEXT_BYTES));
  }

  #intAt(place: number): number {
    return this.#view.getInt32(place, true);
  }
}
