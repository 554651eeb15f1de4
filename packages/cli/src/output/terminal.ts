import { once } from 'node:events';
import { counted } from './numbers.js';

/** Characters that can move the cursor, start an escape sequence or reorder text. */
export const CONTROLS = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;
const BATCH = 65_536;

/** A character as JSON escapes it. */
export function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text with its control characters made visible and harmless. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) =>
    character === '\n' || character === '\t' ? ' ' : escaped(character),
  );
}

/** About how many columns of a terminal text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, '').replace(WIDE, '..')].length;
}

/** The spaces that fill text to a width. */
export function filling(text: string, width: number): string {
  return ' '.repeat(Math.max(width - widthOf(text), 0));
}

/** How many columns there are to draw in. */
export function terminalWidth(): number {
  return Math.min(Math.max(process.stdout.columns || Number(process.env.COLUMNS) || 80, 20), 1000);
}

/** Text in bold, on a terminal that wants it. */
export function bold(text: string): string {
  const isWanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? `\x1b[1m${text}\x1b[22m` : text;
}

/** Writes a message to standard error. */
export function tell(message: string): void {
  process.stderr.write(`spanwise: ${printable(message)}\n`);
}

/** Writes lines to standard output, no faster than they are read. */
export async function writeLines(lines: Iterable<string>): Promise<void> {
  let batch = '';
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < BATCH) continue;
    if (!process.stdout.write(batch)) await once(process.stdout, 'drain');
    batch = '';
  }
  process.stdout.write(batch);
}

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
