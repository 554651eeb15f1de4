const QUOTE = 34;

/**
 * Cuts whole lines into cells, if each line is a row and no cell has a quote inside it; otherwise
 * returns `undefined`. Nearly all of most files is like that, and this is faster than a parser.
 */
export function plainRows(lines: string, delimiter: string): string[][] | undefined {
  const rows: string[][] = [];
  let width = 1;
  let nextDelimiter = -1;
  for (let at = 0; at < lines.length;) {
    const lineEnd = lines.indexOf('\n', at);
    // An array that grows takes room for 17 cells, so each begins as wide as the one before.
    const cells = new Array<string>(width);
    width = 0;
    while (at <= lineEnd) {
      const first = lines.charCodeAt(at);
      const close = first === QUOTE ? lines.indexOf('"', at + 1) : at;
      if (close < 0 || close > lineEnd) return undefined;
      if (nextDelimiter < close) nextDelimiter = lines.indexOf(delimiter, close);
      if (nextDelimiter < 0) nextDelimiter = lines.length;
      const end = Math.min(nextDelimiter, lineEnd);
      if (first === QUOTE && end !== close + 1) return undefined;
      const cell = first === QUOTE ? lines.slice(at + 1, close) : lines.slice(at, end);
      // Blanks before a quote are a liberty that the parser knows how to mend.
      if (first <= 32 && cell.includes('"')) return undefined;
      cells[width++] = cell;
      at = end + 1;
    }
    if (width < cells.length) cells.length = width;
    rows.push(cells);
  }
  return rows;
}
