import { counted } from '../text/numbers.js';
import type { Io, OutputStream } from './io.js';

/** Shows on a terminal how far a run has come, once it takes longer than a second. */
export class Progress {
  readonly #stderr: OutputStream;
  readonly #resultNoun: string | undefined;
  #rows = 0;
  #results = 0;
  #due = Date.now() + 1000;
  #shown = '';

  /** `resultNoun` is what one result is called, if results are made while rows are read. */
  constructor({ stderr }: Io, resultNoun?: string) {
    this.#stderr = stderr;
    this.#resultNoun = resultNoun;
  }

  /** Counts rows that have been read. */
  add(rows: number): void {
    this.#rows += rows;
    this.#show();
  }

  /** How many results have been counted. */
  get results(): number {
    return this.#results;
  }

  addResults(results: number): void {
    this.#results += results;
    this.#show();
  }

  clear(): void {
    if (this.#shown) this.#stderr.write(`\r${' '.repeat(this.#shown.length)}\r`);
    this.#shown = '';
  }

  #show(): void {
    if (!this.#stderr.isTTY || Date.now() < this.#due) return;
    this.#due = Date.now() + 200;
    const results = this.#resultNoun ? `, ${counted(this.#results, this.#resultNoun)} so far` : '';
    this.#shown = `Reading: ${counted(this.#rows, 'row')}${results}`;
    this.#stderr.write(`\r${this.#shown}`);
  }
}
