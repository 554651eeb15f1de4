import { stringsOf, type Notation } from './notation.js';
import { scanUntil, trimmed } from './scan.js';

/** The longest text of a list of ranges. */
export const MAX_LIST_TEXT = 50_000_000;

/** The places of the items between two places of a text, which commas outside ranges divide. */
export function* itemsOf(
  text: string,
  start: number,
  stop: number,
  notation?: Notation,
): Generator<[from: number, to: number]> {
  const own = stringsOf(notation);
  const ownCommas = own ? (own.prefix + own.separator + own.suffix).split(',').length - 1 : 0;

  function commasOfItemAt(at: number): number {
    if (own) return text.startsWith('empty', at) ? 0 : ownCommas;
    return '[('.includes(text[at]) ? 1 : 0;
  }

  for (let next = start; next <= stop; next++) {
    const [from] = trimmed(text, next, stop);
    let inner = commasOfItemAt(from);
    next = scanUntil(text, from, stop, (at) => text[at] === ',' && inner-- === 0);
    yield trimmed(text, from, next);
  }
}
