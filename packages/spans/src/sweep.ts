import type { Key } from './ends.js';
import { readLength } from './length.js';
import type { Piece, Reader } from './reader.js';

/** Up to this many, moving each piece to its place is quicker than `Array.prototype.sort`. */
const FEW = 16;

/** Orders two keys, which may be a bigint and an infinity, and so cannot be subtracted. */
export function compare(a: Key, b: Key): number {
  return a < b ? -1 : Number(a > b);
}

/** The distance between two keys. It is exact where both are bigints. */
export function distance(from: Key, to: Key): Key {
  return typeof from === typeof to ? (to as number) - (from as number) : Infinity;
}

/** Whether a piece covers anything. */
export function hasLength({ from, to }: Piece): boolean {
  return from < to;
}

/** The pieces that cover anything, by start. Those with one start stay in the order given. */
export function byStart<P extends Piece>(pieces: readonly P[]): P[] {
  if (pieces.length > FEW) return pieces.filter(hasLength).sort((a, b) => compare(a.from, b.from));
  const sorted: P[] = [];
  for (const piece of pieces) {
    if (!hasLength(piece)) continue;
    let at = sorted.length;
    for (; at > 0 && sorted[at - 1].from > piece.from; at--) sorted[at] = sorted[at - 1];
    sorted[at] = piece;
  }
  return sorted;
}

/** The option `gap` as a distance between the keys that a reader has read. */
export function gapIn(reader: Reader, gap: unknown = 0): Key {
  const length = readLength('gap', gap);
  return reader.isNanos ? Math.round(Number(length) * 1e6) : length;
}

/**
 * Joins the pieces that overlap, touch or are at most `gap` apart. Each result is the first piece
 * of its run, stretched in place. `onJoin` is told of every piece, and the result that it went into.
 */
export function joined<P extends Piece>(
  pieces: readonly P[],
  gap: Key = 0,
  onJoin?: (piece: P, result: P) => void,
): P[] {
  const results: P[] = [];
  let last: P | undefined;
  for (const piece of byStart(pieces)) {
    if (!last || (piece.from > last.to && distance(last.to, piece.from) > gap)) {
      results.push((last = piece));
    } else if (piece.to > last.to) {
      last.to = piece.to;
      last.end = piece.end;
    }
    onJoin?.(piece, last);
  }
  return results;
}
