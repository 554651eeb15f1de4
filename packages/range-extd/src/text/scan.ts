/** A part of a text. */
export type Place = readonly [from: number, to: number];

/** The first place from `from` up to `to`, outside quotes, at which `isStop` holds; else `to`. */
export function scanUntil(
  text: string,
  from: number,
  to: number,
  isStop: (at: number) => boolean,
): number {
  let isQuoted = false;
  for (let at = from; at < to; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && isStop(at)) return at;
  }
  return to;
}

/** The part from `from` up to `to`, without the white space around it. */
export function trimmed(text: string, from: number, to: number): [from: number, to: number] {
  while (from < to && !text[from].trim()) from++;
  while (to > from && !text[to - 1].trim()) to--;
  return [from, to];
}

/** Text without its quotes and escapes, by PostgreSQL's rule. */
export function unquote(raw: string): string {
  return raw.replace(
    /\\([^])|"((?:\\[^]|""|[^"\\])*)"/g,
    (_, escaped: string | undefined, quoted: string) =>
      escaped ?? quoted.replace(/\\([^])|"(")/g, '$1$2'),
  );
}
