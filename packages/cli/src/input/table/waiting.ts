import { InputError } from '../../run/errors.js';
import type { Batch } from '../sources/source.js';

const PACKED_ROWS = 2000;
const PACKED_LENGTH = 1_000_000;
const MAX_BYTES = 1_000_000_000;

/** Rows that a later row may tell how to read. They are kept as bytes, which take no heap. */
export class WaitingRows {
  readonly #flags: () => string;
  #packed: Buffer[] = [];
  #bytes = 0;
  #latest: Batch = { rows: [], lines: [] };
  #length = 0;

  /** `flags` names the flags that would end the wait. */
  constructor(flags: () => string) {
    this.#flags = flags;
  }

  add(cells: string[], line: number): void {
    this.#latest.lines.push(line);
    for (const cell of cells) this.#length += cell?.length ?? 0;
    if (this.#latest.rows.push(cells) < PACKED_ROWS && this.#length < PACKED_LENGTH) return;
    const bytes = Buffer.from(JSON.stringify(this.#latest));
    this.#packed.push(bytes);
    this.#bytes += bytes.length;
    this.#latest = { rows: [], lines: [] };
    this.#length = 0;
    if (this.#bytes > MAX_BYTES) {
      throw new InputError(
        `${MAX_BYTES / 1e6} MB of rows can be read in two ways, and no row settles which; use ${this.#flags()}`,
      );
    }
  }

  /** Hands over the rows so far, in order. They may be added again while that goes on. */
  *take(): Generator<Batch> {
    const packed = this.#packed.reverse();
    const latest = this.#latest;
    this.#packed = [];
    this.#bytes = this.#length = 0;
    this.#latest = { rows: [], lines: [] };
    for (let bytes = packed.pop(); bytes; bytes = packed.pop()) {
      const { rows, lines } = JSON.parse(bytes.toString()) as Batch;
      // JSON writes a missing cell as null.
      yield { rows: rows.map((cells) => cells.map((cell) => cell ?? '')), lines };
    }
    yield latest;
  }
}
