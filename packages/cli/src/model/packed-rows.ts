/**
 * Rows side by side in one block of memory. An object for each would be several times as large, slow
 * to send to another thread, and scattered so widely that fetching it would take longer than all else
 * in a join. `RowPacker` writes them, and `HeldRows` reads them.
 */
export interface PackedRows {
  readonly records: ArrayBuffer;
  readonly groups: readonly string[];
}

// The places of the fields in the record of one row: three doubles, and then 32-bit integers.
export const BEGIN = 0;
export const END = 8;
export const LINE = 16;
export const GROUP = 24;
export const CELL_COUNT = 28;
export const FORM = 32;
export const TEXT_BYTES = 36;
/** The cells, with commas between. Unless all are bare, the length of each comes after the text. */
export const TEXT = 40;

export const INT_BYTES = 4;

// The forms of a row's text, and the encoding of each. UTF-8 would lose a lone surrogate.
export const BARE = 0;
export const NARROW = 1;
export const WIDE = 2;
export const ENCODINGS = ['latin1', 'latin1', 'utf16le'] as const;

/** The room that some bytes of text take. It is whole integers, so that it can be copied as those. */
export function padded(bytes: number): number {
  return (bytes + INT_BYTES - 1) & -INT_BYTES;
}
