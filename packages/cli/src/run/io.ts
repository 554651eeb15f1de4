import type { Readable, Writable } from 'node:stream';
import type { Worker } from 'node:worker_threads';
import { printable } from '../text/characters.js';

/** Standard output or standard error. */
export interface OutputStream extends Writable {
  readonly isTTY?: boolean;
  /** The width of the terminal, if it is one. */
  readonly columns?: number;
}

/** What one run of the command has of the world around it, apart from files. */
export interface Io {
  /** Standard input. Opening it takes time, so it is asked for only when it will be read. */
  readonly stdin: () => Readable & { readonly isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The instant that `now` and `today` stand for, in epoch milliseconds. */
  readonly now: number;
  /** Starts a thread that runs `serve` of `join`. Without it, a run keeps to its own thread. */
  readonly startThread?: () => Worker;
}

/** Writes a message to standard error. */
export function tell({ stderr }: Io, message: string): void {
  stderr.write(`spanwise: ${printable(message)}\n`);
}
