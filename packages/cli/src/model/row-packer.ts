import { InputError } from '../run/errors.js';
import { copyIfBare } from '../text/bare.js';
import { isLatin1, viewOf } from '../text/bytes.js';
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
  NARROW,
  padded,
  TEXT,
  TEXT_BYTES,
  WIDE,
  type PackedRows,
} from './packed-rows.js';

const COMMA = 44;
const FIRST_ROOM = 65_536;
/** The place of a row must fit a 32-bit integer. */
const MOST_ROOM = 2 ** 31 - 1;

/** What is kept of a row, beside its span. */
interface Kept {
  readonly group: string;
  readonly line: number;
  readonly cells: readonly string[];
}

/** Gathers rows, to pack them. */
export class RowPacker {
  /** How many rows have been added since the last were taken. */
  count = 0;
  #size = 0;
  /** The length of the buffer, which is slow to ask for. */
  #room = FIRST_ROOM;
  #bytes = Buffer.alloc(FIRST_ROOM);
  #view = viewOf(this.#bytes);
  readonly #groups = new Map<string, number>();

  /** The bytes that the cells of those rows take. */
  get cellBytes(): number {
    return this.#size - this.count * TEXT;
  }

  add(begin: number, end: number, { group, line, cells }: Kept): void {
    const row = this.#size;
    // At most, each cell takes two bytes for a character and for its comma, and then its length.
    let most = row + TEXT + INT_BYTES;
    for (let i = 0; i < cells.length; i++) most += 2 * (cells[i].length + 1) + INT_BYTES;
    if (most > this.#room) this.#grow(most);
    let groupPlace = this.#groups.get(group);
    if (groupPlace === undefined) this.#groups.set(group, (groupPlace = this.#groups.size));
    const view = this.#view;
    view.setFloat64(row + BEGIN, begin, true);
    view.setFloat64(row + END, end, true);
    view.setFloat64(row + LINE, line, true);
    view.setInt32(row + GROUP, groupPlace, true);
    view.setInt32(row + CELL_COUNT, cells.length, true);
    if (!this.#addBareText(row, cells)) this.#addOtherText(row, cells);
    this.count++;
  }

  /** Returns the rows so far, and begins anew. */
  take(): PackedRows {
    const records = this.#bytes.buffer.slice(0, this.#size);
    const groups = [...this.#groups.keys()];
    this.#groups.clear();
    this.count = this.#size = 0;
    return { records, groups };
  }

  #addBareText(row: number, cells: readonly string[]): boolean {
    const bytes = this.#bytes;
    let size = 0;
    for (let i = 0; i < cells.length; i++) {
      if (i) bytes[row + TEXT + size++] = COMMA;
      if (!copyIfBare(cells[i], bytes, row + TEXT + size)) return false;
      size += cells[i].length;
    }
    this.#endText(row, BARE, size);
    return true;
  }

  #addOtherText(row: number, cells: readonly string[]): void {
    const text = cells.join(',');
    const form = isLatin1(text) ? NARROW : WIDE;
    this.#endText(row, form, this.#bytes.write(text, row + TEXT, ENCODINGS[form]));
    for (const { length } of cells) {
      this.#view.setInt32(this.#size, length, true);
      this.#size += INT_BYTES;
    }
  }

  #endText(row: number, form: number, bytes: number): void {
    this.#view.setInt32(row + FORM, form, true);
    this.#view.setInt32(row + TEXT_BYTES, bytes, true);
    this.#size = row + TEXT + padded(bytes);
  }

  #grow(least: number): void {
    if (least > MOST_ROOM)
      throw new InputError(
        'the rows that must be held take over 2 GB; give the larger file first, or name fewer columns with --keep',
      );
    this.#room = Math.min(2 * least, MOST_ROOM);
    const bytes = Buffer.alloc(this.#room);
    this.#bytes.copy(bytes, 0, 0, this.#size);
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
  }
}
