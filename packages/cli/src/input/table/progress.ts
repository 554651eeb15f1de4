import type { Io, OutputStream } from '../../run/io.js';
import { counted } from '../../text/numbers.js';

/** Shows on a terminal how many rows have been read, once that takes longer than a second. */
export class Progress {
  readonly #stderr: OutputStream;
  #rows = 0;
  #due = Date.now() + 1000;
  #shown = '';

  constructor({ stderr }: Io) {
    this.#stderr = stderr;
  }

  add(rows: number): void {
    this.#rows += rows;
    if (!this.#stderr.isTTY || Date.now() < this.#due) return;
    this.#due = Date.now() + 200;
    this.#shown = `Reading: ${counted(this.#rows, 'row')}`;
    this.#stderr.write(`\r${this.#shown}`);
  }

  clear(): void {
    if (this.#shown) this.#stderr.write(`\r${' '.repeat(this.#shown.length)}\r`);
    this.#shown = '';
  }
}
