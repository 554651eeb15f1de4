import { isLatin1, viewOf } from '../../text/bytes.js';
import { isBlank, type Batch } from './source.js';

const QUOTE = 34;

/** Where the cells of some lines lie in their text. */
interface Places {
  /** The start and the end of each cell, without its quotes. */
  readonly edges: Int32Array;
  /** For each line, and for the end of the last, how many edges come before it. */
  readonly firsts: readonly number[];
}

function placesIn(text: string, delimiter: string): Places | undefined {
  // An array that grows is slower. Each cell is followed by a delimiter or a line end, so there are
  // never more cells than characters.
  const edges = new Int32Array(2 * text.length);
  let edgeCount = 0;
  const firsts = [0];
  let nextDelimiter = -1;
  for (let at = 0; at < text.length;) {
    const lineEnd = text.indexOf('\n', at);
    while (at <= lineEnd) {
      const first = text.charCodeAt(at);
      const close = first === QUOTE ? text.indexOf('"', at + 1) : at;
      if (close < 0 || close > lineEnd) return undefined;
      if (nextDelimiter < close) nextDelimiter = text.indexOf(delimiter, close);
      if (nextDelimiter < 0) nextDelimiter = text.length;
      const end = Math.min(nextDelimiter, lineEnd);
      if (first === QUOTE && end !== close + 1) return undefined;
      // Blanks before a quote are a liberty that the parser knows how to mend.
      if (first <= 32 && text.slice(at, end).includes('"')) return undefined;
      edges[edgeCount++] = first === QUOTE ? at + 1 : at;
      edges[edgeCount++] = first === QUOTE ? close : end;
      at = end + 1;
    }
    firsts.push(edgeCount);
  }
  return { edges, firsts };
}

/**
 * Lines of which each is a row, and in which no cell has a quote inside it. Nearly all of most files is
 * like that, and needs no parser. Cells become strings only when they are asked for.
 */
export class PlainLines implements Batch {
  /** How many lines there are, blank ones included. A line is known by its index, from 0. */
  readonly count: number;
  /** The number of the first line in its file. */
  readonly firstLine: number;
  readonly #text: string;
  readonly #edges: Int32Array;
  readonly #firsts: readonly number[];
  #batch: Batch | undefined;

  /** Returns `undefined` if the lines, which must be whole, are not plain. */
  static of(text: string, delimiter: string, firstLine: number): PlainLines | undefined {
    const places = placesIn(text, delimiter);
    return places && new PlainLines(text, places, firstLine);
  }

  private constructor(text: string, { edges, firsts }: Places, firstLine: number) {
    this.count = firsts.length - 1;
    this.firstLine = firstLine;
    this.#text = text;
    this.#edges = edges;
    this.#firsts = firsts;
  }

  get rows(): string[][] {
    return (this.#batch ??= this.#cut()).rows;
  }

  get lines(): number[] {
    return (this.#batch ??= this.#cut()).lines;
  }

  /** The text with one byte for each character. One that no byte can hold becomes 255. */
  toBytes(): DataView {
    if (isLatin1(this.#text)) return viewOf(Buffer.from(this.#text, 'latin1'));
    const { buffer, byteOffset } = Buffer.from(this.#text, 'utf16le');
    const codes = new Uint16Array(buffer, byteOffset, this.#text.length);
    return viewOf(new Uint8ClampedArray(codes));
  }

  /** How many cells a line has. */
  widthOf(index: number): number {
    return (this.#firsts[index + 1] - this.#firsts[index]) >> 1;
  }

  startOf(index: number, column: number): number {
    return this.#edges[this.#firsts[index] + 2 * column];
  }

  endOf(index: number, column: number): number {
    return this.#edges[this.#firsts[index] + 2 * column + 1];
  }

  cellAt(index: number, column: number): string {
    return this.#text.slice(this.startOf(index, column), this.endOf(index, column));
  }

  cellsAt(index: number): string[] {
    const edges = this.#edges;
    // An array that grows takes room for 17 cells.
    const cells = new Array<string>(this.widthOf(index));
    for (let i = 0, at = this.#firsts[index]; i < cells.length; i++, at += 2)
      cells[i] = this.#text.slice(edges[at], edges[at + 1]);
    return cells;
  }

  #cut(): Batch {
    const batch: Batch = { rows: [], lines: [] };
    for (let i = 0; i < this.count; i++) {
      const cells = this.cellsAt(i);
      if (isBlank(cells)) continue;
      batch.rows.push(cells);
      batch.lines.push(this.firstLine + i);
    }
    return batch;
  }
}
