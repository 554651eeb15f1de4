/** A part of a text. */
export type Place = readonly [from: number, to: number];

const QUOTE = 34;
const BACKSLASH = 92;

/** The first place from `from` up to `to`, outside quotes, at which `isStop` holds; else `to`. */
export function scanUntil(
  text: string,
  from: number,
  to: number,
  isStop: (at: number, code: number) => boolean,
): number {
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) at = closingQuote(text, at + 1, to);
    else if (isStop(at, code)) return at;
  }
  return to;
}

/** The place of the first quote from `from` up to `to` that is not escaped; else `to`. */
function closingQuote(text: string, from: number, to: number): number {
  for (let at = text.indexOf('"', from); at >= 0 && at < to; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return to;
}

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  const isPrintableAscii = code > 32 && code < 127;
  return !isPrintableAscii && text[at].trim() === '';
}

/** The first place from `from` up to `to` that has no white space; else `to`. */
export function startOfWords(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && isSpaceAt(text, at)) at++;
  return at;
}

/** The place after the last from `from` up to `to` that has no white space; else `from`. */
export function endOfWords(text: string, from: number, to: number): number {
  let at = to;
  while (at > from && isSpaceAt(text, at - 1)) at--;
  return at;
}

/** The part from `from` up to `to`, without the white space around it. */
export function trimmed(text: string, from: number, to: number): [from: number, to: number] {
  const start = startOfWords(text, from, to);
  return [start, endOfWords(text, start, to)];
}

/** Text without its quotes and escapes, by PostgreSQL's rule. */
export function unquote(raw: string): string {
  if (!raw.includes('\\')) {
    const quote = raw.indexOf('"');
    if (quote < 0) return raw;
    if (quote === 0 && raw.indexOf('"', 1) === raw.length - 1) return raw.slice(1, -1);
  }
  return unquoteByPattern(raw);
}

/** `unquote` without its short cuts, for a caller that seldom needs it. */
export function unquoteByPattern(raw: string): string {
  return raw.replace(
    /\\([^])|"((?:\\[^]|""|[^"\\])*)"/g,
    (_, escaped: string | undefined, quoted: string) =>
      escaped ?? quoted.replace(/\\([^])|"(")/g, '$1$2'),
  );
}
