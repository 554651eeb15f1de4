import { printable } from '../text/characters.js';

/** Writes a message to standard error. */
export function tell(message: string): void {
  process.stderr.write(`spanwise: ${printable(message)}\n`);
}
