import { MARKS } from '../qualifiers.js';

/** Respells a date whose qualifiers apply to groups in parentheses, with one before each part. */
function ungroup(date: string): string {
  const parts: { digits: string; bits: number; group: number }[] = [];
  // For each open parenthesis, the index of its first part.
  const open: number[] = [];
  let closed: number | undefined;
  for (const [token] of date.matchAll(/(?<=^\(*)-[\dX]+|[\dX]+|./g)) {
    const bits = MARKS.indexOf(token);
    if (bits > 0) {
      // After a group, a qualifier covers the group; otherwise, the ungrouped parts to its left.
      const covered = parts.slice(closed ?? open.at(-1) ?? 0);
      for (const part of covered)
        if (closed !== undefined || part.group === open.length) part.bits |= bits;
    } else if (token === '(') open.push(parts.length);
    else if (token !== ')' && token !== '-')
      parts.push({ digits: token, bits: 0, group: open.length });
    closed = token === ')' ? open.pop() : undefined;
    if (token === ')' && closed === undefined) return date;
  }
  const respelled = parts.map(({ digits, bits }) => MARKS[bits] + digits).join('-');
  // Nothing but parentheses and qualifiers may have moved.
  const bare = (text: string): string => text.replace(/[()?~%]/g, '');
  const isWellFormed = open.length === 0 && !date.includes('()');
  return isWellFormed && bare(respelled) === bare(date) ? respelled : date;
}

/** Text in the spelling of the 2012 draft, respelled as EDTF has it today. */
export function respell(text: string): string {
  const tight = /^[[{]/.test(text)
    ? text
        .split(/([[\]{},]|\.\.)/)
        .map((piece) => piece.trim())
        .join('')
    : text;
  return tight
    .replace(/^unknown(?=\/)|(?<=\/)unknown$/, '')
    .replace(/^open(?=\/)|(?<=\/)open$/, '..')
    .replace(/(?<![a-z])[ux]+(?![a-z])/g, (mask) => 'X'.repeat(mask.length))
    .replace(/(?<![a-z])[yep](?=-?\d)/g, (letter) => (letter === 'p' ? 'S' : letter.toUpperCase()))
    .replaceAll('?~', '%')
    .replace(/[-\dX()?~%]+/g, (date) =>
      date.includes('(') && date.length < 40 ? ungroup(date) : date,
    );
}
