import { grown } from './span-list.js';

const CHUNK_LENGTH = 65_536;

// The numbers of one row. After these come the ends of its cells in the text of its chunk.
const BEGIN = 0;
const END = 1;
const LINE = 2;
const GROUP = 3;
const CHUNK = 4;
const CELL_COUNT = 5;
const TEXT_START = 6;
const FIXED_NUMBERS = 7;

/**
 * Rows with their numbers side by side in one list, and their cells in a few long strings. An object
 * for each would be several times as large, slow to send to another thread, and scattered so widely
 * that fetching it would take longer than all else in a join.
 */
export interface PackedRows {
  readonly numbers: Float64Array;
  readonly groups: readonly string[];
  readonly chunks: readonly string[];
}

/** What is kept of a row, beside its span. */
interface Kept {
  readonly group: string;
  readonly line: number;
  readonly cells: readonly string[];
}

/** Takes a part of a text, unless it would need quotes. */
interface CellSink {
  addIfBare(text: string, from: number, to: number): boolean;
}

/** Gathers rows, to pack them. */
export class RowPacker {
  /** How many rows have been added since the last were taken. */
  count = 0;
  #numbers = new Float64Array(0);
  #size = 0;
  readonly #groups = new Map<string, number>();
  readonly #chunks: string[] = [];
  /** The cells that are in no chunk yet. */
  #latest: string[] = [];
  #latestLength = 0;

  add(begin: number, end: number, { group, line, cells }: Kept): void {
    const row = this.#size;
    this.count++;
    this.#size += FIXED_NUMBERS + cells.length;
    while (this.#size > this.#numbers.length) this.#numbers = grown(this.#numbers);
    let groupPlace = this.#groups.get(group);
    if (groupPlace === undefined) this.#groups.set(group, (groupPlace = this.#groups.size));
    const numbers = this.#numbers;
    numbers[row + BEGIN] = begin;
    numbers[row + END] = end;
    numbers[row + LINE] = line;
    numbers[row + GROUP] = groupPlace;
    numbers[row + CHUNK] = this.#chunks.length;
    numbers[row + CELL_COUNT] = cells.length;
    numbers[row + TEXT_START] = this.#latestLength;
    for (let i = 0; i < cells.length; i++) {
      this.#latest.push(cells[i]);
      numbers[row + FIXED_NUMBERS + i] = this.#latestLength += cells[i].length;
    }
    if (this.#latestLength + this.#latest.length >= CHUNK_LENGTH) this.#endChunk();
  }

  /** Returns the rows so far, and begins anew. */
  take(): PackedRows {
    this.#endChunk();
    const numbers = this.#numbers.slice(0, this.#size);
    const groups = [...this.#groups.keys()];
    this.#groups.clear();
    this.count = this.#size = 0;
    return { numbers, groups, chunks: this.#chunks.splice(0) };
  }

  #endChunk(): void {
    this.#chunks.push(this.#latest.join(''));
    this.#latest = [];
    this.#latestLength = 0;
  }
}

/** Looks up packed rows. A row is known by its place, and places ascend in the order of the file. */
export class HeldRows {
  readonly #numbers: Float64Array;
  readonly #groups: readonly string[];
  readonly #chunks: readonly string[];

  constructor({ numbers, groups, chunks }: PackedRows) {
    this.#numbers = numbers;
    this.#groups = groups;
    this.#chunks = chunks;
  }

  /** The place that follows the last row. The first row is at 0. */
  get end(): number {
    return this.#numbers.length;
  }

  /** The place of the next row. */
  after(row: number): number {
    return row + FIXED_NUMBERS + (this.#numbers[row + CELL_COUNT] | 0);
  }

  beginAt(row: number): number {
    return this.#numbers[row + BEGIN];
  }

  endAt(row: number): number {
    return this.#numbers[row + END];
  }

  lineAt(row: number): number {
    return this.#numbers[row + LINE];
  }

  groupAt(row: number): string {
    return this.#groups[this.#numbers[row + GROUP] | 0];
  }

  /** A cell of a row, or `undefined` if the row has fewer. */
  cellAt(row: number, index: number): string | undefined {
    const numbers = this.#numbers;
    if (index >= numbers[row + CELL_COUNT]) return undefined;
    const at = row + TEXT_START + index;
    return this.#chunks[numbers[row + CHUNK] | 0].slice(numbers[at] | 0, numbers[at + 1] | 0);
  }

  /** Offers a cell to `out` where it lies, and returns whether it was taken. */
  copyIfBare(row: number, index: number, out: CellSink): boolean {
    const numbers = this.#numbers;
    if (index >= numbers[row + CELL_COUNT]) return false;
    const at = row + TEXT_START + index;
    const chunk = this.#chunks[numbers[row + CHUNK] | 0];
    return out.addIfBare(chunk, numbers[at] | 0, numbers[at + 1] | 0);
  }

  cellsAt(row: number): string[] {
    const length = this.#numbers[row + CELL_COUNT];
    return Array.from({ length }, (_, index) => this.cellAt(row, index) ?? '');
  }

  /** Does for scattered `rows` and their cells what `EndsIndex.prefetch` does for spans. */
  prefetch(rows: Int32Array, scratch: Float64Array): void {
    const numbers = this.#numbers;
    for (let i = 0; i < rows.length; i++)
      scratch[i] = numbers[rows[i] + BEGIN] + numbers[rows[i] + TEXT_START];
    for (let i = 0; i < rows.length; i++) {
      const chunk = this.#chunks[numbers[rows[i] + CHUNK] | 0];
      const start = numbers[rows[i] + TEXT_START] | 0;
      if (start < chunk.length) scratch[i] = chunk.charCodeAt(start);
    }
  }
}
