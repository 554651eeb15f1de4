import type { Cursor } from './cursor.js';

const UNDATED =
  '(?<![a-z\\d])(?:(?:some )?undated(?: (?:items|materials?))?|not dated|no date|(?:dates? )?unknown|date not known|n\\.? ?d|s\\. ?[ad])(?![a-z])\\.?';
const DIVIDER = '(?:[,;]\\s*)?(?:and(?![a-z])|&)|[,;]';

// The word takes one divider with it, so that the rest of a list stays a list.
const FIRST = `^\\s*${UNDATED}\\s*(?:${DIVIDER}|:)?`;
const LATER = `(?:${DIVIDER})\\s*${UNDATED}(?=\\s*(?:${DIVIDER}|$))`;
// After a dash it would be the end of a range, which is unknown and not open.
const ALONE = `(?<![-–]\\s*)${UNDATED}`;
const REMARK = new RegExp(`${FIRST}|${LATER}|${ALONE}`, 'gi');

/** Passes over the `undated` of `1985, undated` or the `n.d.` of `n.d. [ca. 1800]`. */
export function passOverUndated(cursor: Cursor): void {
  if (!/\d|century/i.test(cursor.plain)) return;
  for (const found of cursor.plain.matchAll(REMARK)) cursor.passOver(found);
}
