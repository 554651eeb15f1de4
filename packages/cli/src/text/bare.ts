/** A table with a 1 at the code of each ASCII character that a pattern matches. */
const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => +pattern.test(String.fromCharCode(code)));

/** The characters that need no quotes and no escape in CSV. */
const BARE = tableOf(/[^\p{Cc}",;]/u);
/** No formula begins with one of these. */
const BARE_FIRST = tableOf(/\w/);

/**
 * Copies a cell to a place in `bytes`, if it is bare: ASCII that CSV can hold as it is, with no quotes
 * and no guard. It returns whether it is, and may have copied a part of one that is not.
 */
export function copyIfBare(cell: string, bytes: Uint8Array, at: number): boolean {
  for (let i = 0; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code > 127 || !(i ? BARE : BARE_FIRST)[code]) return false;
    bytes[at + i] = code;
  }
  return true;
}
