import { counted } from '../../text/numbers.js';

/** Shows on a terminal how many rows have been read, once that takes longer than a second. */
export class Progress {
  #rows = 0;
  #due = Date.now() + 1000;
  #shown = '';

  add(rows: number): void {
    this.#rows += rows;
    if (!process.stderr.isTTY || Date.now() < this.#due) return;
    this.#due = Date.now() + 200;
    this.#shown = `Reading: ${counted(this.#rows, 'row')}`;
    process.stderr.write(`\r${this.#shown}`);
  }

  clear(): void {
    if (this.#shown) process.stderr.write(`\r${' '.repeat(this.#shown.length)}\r`);
    this.#shown = '';
  }
}
