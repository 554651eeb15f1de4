import type { Cursor } from './cursor.js';
import { AND, COMMA, DASH, END, OR, ORDINALS, PARTS, SHARES } from './words.js';
import type { Share } from './written.js';

/** Consumes `3rd` or `third`. */
export function readOrdinal(cursor: Cursor): number | undefined {
  const digits = cursor.take(/([1-9]\d?)(?:st|nd|rd|th)/iy);
  return digits ? Number(digits[1]) : cursor.choose(ORDINALS);
}

/** Consumes `first half` or `last quarter`. */
function readNumberedShare(cursor: Cursor): Share | undefined {
  const { at } = cursor;
  const isLast = cursor.skip(/(?:last|latter|final)(?![a-z])/iy);
  const ordinal = isLast ? undefined : readOrdinal(cursor);
  // `second–third century` is a range, so the parts of a third are known by the space between.
  const parts = cursor.sees(/-third/iy) ? undefined : cursor.choose(PARTS);
  const index = isLast ? parts : ordinal;
  if (parts === undefined || index === undefined) {
    cursor.at = at;
    return undefined;
  }
  if (index > parts) cursor.fail(`one of ${parts} parts`, at);
  return { from: (index - 1) / parts, to: index / parts, index };
}

function readShareWords(cursor: Cursor): Share | undefined {
  return cursor.choose(SHARES) ?? readNumberedShare(cursor);
}

/** Consumes `early`, `mid-` or `first half of the`. */
export function readShare(cursor: Cursor): Share | undefined {
  const share = readShareWords(cursor);
  if (!share) return undefined;
  // The dash of `early–mid` divides a range; that of `mid-1960s` or `mid- to late` does not.
  cursor.skip(/[-–](?!\s*(?:early|mid|late|end))/iy);
  cursor.skip(/of(?![a-z])/iy);
  cursor.skip(/the(?![a-z])/iy);
  return share;
}

/** Consumes a share that follows its period: `19th century, first half` or `1850s, early to mid`. */
export function readLastShare(cursor: Cursor): Share | undefined {
  const { at } = cursor;
  cursor.skip(/,/y);
  const shareAt = cursor.at;
  const share = readShareWords(cursor);
  if (share) {
    const whole = withLastEnd(cursor, share);
    const end = cursor.at;
    const isLast = closesDate(cursor, whole, shareAt);
    cursor.at = end;
    if (isLast) return whole;
  }
  cursor.at = at;
  return undefined;
}

/** Consumes the `to mid` of `early to mid`, if no period follows it. */
function withLastEnd(cursor: Cursor, share: Share): Share {
  const { at } = cursor;
  const last = cursor.skip(DASH) ? readShareWords(cursor) : undefined;
  if (last && last.to > share.to && (cursor.sees(END) || cursor.sees(COMMA)))
    return { from: share.from, to: last.to };
  cursor.at = at;
  return share;
}

/** Whether what follows a share shows that it belongs to the period before it, not to the next. */
function closesDate(cursor: Cursor, share: Share, at: number): boolean {
  if (cursor.sees(END) || cursor.isAfter(/[)\]]\s*$/) || cursor.sees(/;/y)) return true;
  const isNamed = share.index === undefined;
  const isHyphenated = isNamed && cursor.sees(/(?<=\S)[-–]/y);
  const isRange = cursor.skip(DASH) || cursor.skip(/\//y);
  if (!isRange && ![OR, AND, COMMA].some((divider) => cursor.skip(divider))) return false;
  const next = readShareWords(cursor);
  // `mid-19th century` and `mid- to late 19th century` begin the next date.
  if (!next) return !isHyphenated;
  if (next.from <= share.from) return true;
  if (isRange && isNamed && next.index === undefined) return false;
  return cursor.fail('each part before its own period', at, 'AMBIGUOUS');
}
