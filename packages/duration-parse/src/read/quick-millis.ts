import { ENGLISH, MILLIS, MILLISECONDS, SECONDS, WEEKS } from '../units.js';

// A trie of the unit words: each node has 32 slots, one for each letter and slot 0 for its unit.
let trie: Uint8Array | undefined;

function buildTrie(): Uint8Array {
  const slots = new Uint8Array(256 * 32);
  let nodes = 1;
  for (const [word, unit] of ENGLISH) {
    if (unit < WEEKS || unit > MILLISECONDS) continue;
    let node = 1;
    for (const letter of word) {
      const slot = node * 32 + (letter.charCodeAt(0) & 31);
      if (slots[slot] === 0) slots[slot] = ++nodes;
      node = slots[slot];
    }
    slots[node * 32] = unit;
  }
  return slots;
}

/**
 * The milliseconds of the commonest text, such as `10m` or `1 hour, 30.5 mins`: plain numbers with
 * lower-case units of fixed length, largest first. Gives -1 for all else, which the grammar reads.
 *
 * This is the hot path, so it stays one tight loop, small enough for the engine to inline; naming
 * the character codes costs a tenth of its speed. They are 48 to 57 for the digits, 97 to 122 for
 * the letters, 46 for a point, 44 for a comma and 32 for a space.
 */
export function quickMillis(text: string): number {
  trie ??= buildTrie();
  const slots = trie;
  const { length } = text;
  let total = 0;
  let previous = 0;
  for (let i = 0; i < length;) {
    const start = i;
    let amount = 0;
    let code = 0;
    for (; i < length && (code = text.charCodeAt(i)) >= 48 && code <= 57; i++)
      amount = amount * 10 + code - 48;
    if (i === start) return -1;
    let scale = 1;
    if (code === 46) {
      for (i++; i < length && (code = text.charCodeAt(i)) >= 48 && code <= 57; i++, scale *= 10)
        amount = amount * 10 + code - 48;
      if (scale === 1 || scale > 100) return -1;
    }
    if (code === 32) i++;
    let node = 1;
    for (; i < length && (code = text.charCodeAt(i)) >= 97 && code <= 122; i++)
      node = slots[node * 32 + (code & 31)];
    const unit = slots[node * 32];
    if (unit <= previous || (scale > 1 && unit > SECONDS)) return -1;
    previous = unit;
    total += amount * (MILLIS[unit] / scale);
    if (i === length) break;
    if (code === 44) i++;
    if (i < length && text.charCodeAt(i) === 32) i++;
    if (i === length) return -1;
  }
  return previous !== 0 && total < 2 ** 53 ? total : -1;
}
