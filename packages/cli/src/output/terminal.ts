import { once } from 'node:events';

const BATCH = 65_536;

/** How many columns there are to draw in. */
export function terminalWidth(): number {
  return Math.min(Math.max(process.stdout.columns || Number(process.env.COLUMNS) || 80, 20), 1000);
}

/** Text in bold, on a terminal that wants it. */
export function bold(text: string): string {
  const isWanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? `\x1b[1m${text}\x1b[22m` : text;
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
