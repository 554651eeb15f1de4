const ROWS_IN_CHUNK = 1024;

/**
 * Rows that are kept in memory and looked up in any order. Their ends are in one list and their
 * cells in a few long strings, since an object for each would be several times as large, and
 * scattered so widely that fetching it would take longer than all else in a join.
 */
export class HeldRows {
  readonly groups: string[] = [];
  readonly lines: number[] = [];
  /** The begin and the end of each row in turn. */
  readonly #ends: number[] = [];
  /** For each row, its place in `#cellEnds`; and then where the next would be. */
  readonly #firstCells: number[] = [0];
  /** For each row, where it begins in the text of its chunk, and where each of its cells ends. */
  readonly #cellEnds: number[] = [];
  readonly #chunks: string[] = [];
  #latest: string[] = [];
  #latestLength = 0;

  get size(): number {
    return this.lines.length;
  }

  add(begin: number, end: number, group: string, line: number, cells: readonly string[]): void {
    this.groups.push(group);
    this.lines.push(line);
    this.#ends.push(begin);
    this.#ends.push(end);
    this.#cellEnds.push(this.#latestLength);
    for (const cell of cells) {
      this.#latest.push(cell);
      this.#cellEnds.push((this.#latestLength += cell.length));
    }
    this.#firstCells.push(this.#cellEnds.length);
    if (this.size % ROWS_IN_CHUNK === 0) this.close();
  }

  /** Packs the latest rows. It must be called after the last has been added. */
  close(): void {
    this.#chunks.push(this.#latest.join(''));
    this.#latest = [];
    this.#latestLength = 0;
  }

  beginAt(row: number): number {
    return this.#ends[2 * row];
  }

  endAt(row: number): number {
    return this.#ends[2 * row + 1];
  }

  /** The cells of each of some rows. Each step is a loop of its own, so that its loads overlap. */
  cellsAt(rows: readonly number[]): string[][] {
    const cellEnds = this.#cellEnds;
    const firsts = rows.map((row) => this.#firstCells[row]);
    const starts = firsts.map((first) => cellEnds[first]);
    return rows.map((row, i) => {
      const text = this.#chunks[Math.floor(row / ROWS_IN_CHUNK)];
      const cells = new Array<string>(this.#firstCells[row + 1] - firsts[i] - 1);
      for (let k = 0, start = starts[i]; k < cells.length; k++)
        cells[k] = text.slice(start, (start = cellEnds[firsts[i] + k + 1]));
      return cells;
    });
  }
}
