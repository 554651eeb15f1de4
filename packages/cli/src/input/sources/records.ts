import { createRequire } from 'node:module';
import type * as Papa from 'papaparse';
import { InputError } from '../../run/errors.js';
import { withoutGuard } from '../../text/formulas.js';
import { PlainLines } from './plain-lines.js';
import { isBlank, MAX_ROW, type Batch } from './source.js';

/** Whether a cell of some text may begin with the apostrophe that keeps it from being a formula. */
function hasGuards(text: string): boolean {
  return text.includes("'") && /'\s*[=+\-@]|'\t/.test(text);
}

function countLineEnds(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Most files have only plain rows, so the parser is loaded when one first needs it. */
function parserFor(delimiter: string): Papa.Parser {
  const require = createRequire(import.meta.url);
  const { Parser } = require('papaparse') as typeof Papa;
  // Papa's "fast mode" for text without quotes is the slower one.
  return new Parser({ delimiter, newline: '\n', fastMode: false });
}

function tooLong(line: number): InputError {
  return new InputError(
    `line ${line}: the row is longer than ${MAX_ROW} characters, or a quote is not closed`,
  );
}

function unclosedQuote(line: number): InputError {
  return new InputError(`line ${line}: a quote is not closed, or text follows its closing quote`);
}

/** Cuts delimited text that arrives in chunks into rows, and keeps count of the lines. */
export class RecordParser {
  /** Why reading stopped. The rows before it are still given. */
  fault: InputError | undefined;
  readonly #delimiter: string;
  #parser: Papa.Parser | undefined;
  /** The blanks that may stand before an opening quote. */
  readonly #blanks: string[];
  /** A cell in quotes, and what follows it up to the delimiter. */
  readonly #quotedCell: RegExp;
  /** The text of the row that is not complete yet, and the line on which it starts. */
  #rest = '';
  #line = 1;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
    this.#blanks = [' ', '\t'].filter((blank) => blank !== delimiter);
    const ends = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\n`;
    this.#quotedCell = new RegExp(
      `(?<=^|[${ends}])[${this.#blanks.join('')}]*("[^"]*(?:""[^"]*)*"?)([^${ends}]*)`,
      'g',
    );
  }

  /** The rows that more text completes; with `undefined`, those that the end of it does. */
  feed(more: string | undefined): Batch {
    const all = this.#rest + (more ?? '\n');
    const cut = all.lastIndexOf('\n') + 1;
    const batch = this.#rowsOf(all.slice(0, cut));
    this.#rest += all.slice(cut);
    if (this.#rest.length > MAX_ROW) this.fault ??= tooLong(this.#line);
    if (more === undefined && this.#rest) this.fault ??= unclosedQuote(this.#line);
    return batch;
  }

  /** The rows that some whole lines complete. What is left of them becomes the rest. */
  #rowsOf(lines: string): Batch {
    const plain = PlainLines.of(lines, this.#delimiter, this.#line);
    this.#rest = '';
    if (plain) return this.#checked(lines, plain);
    const { text, result } = this.#parse(lines);
    const { data, errors, meta } = result;
    const hasBreaksInCells = countLineEnds(text, meta.cursor) !== data.length;
    const batch = this.#numbered(text, data.slice(0, errors[0]?.row), { hasBreaksInCells });
    this.#rest = text.slice(meta.cursor);
    if (errors.length) this.fault ??= unclosedQuote(this.#line);
    return batch;
  }

  /** Plain lines as they are, unless their rows must be looked at one by one. */
  #checked(text: string, plain: PlainLines): Batch {
    if (text.length > MAX_ROW || hasGuards(text)) {
      const rows = Array.from({ length: plain.count }, (_, i) => plain.cellsAt(i));
      return this.#numbered(text, rows, { hasBreaksInCells: false });
    }
    this.#line += plain.count;
    return plain;
  }

  #parse(lines: string): { text: string; result: Papa.ParseResult<string[]> } {
    const parser = (this.#parser ??= parserFor(this.#delimiter));
    const parse = (text: string): Papa.ParseResult<string[]> =>
      parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    if (!this.#blanks.some((blank) => lines.includes(`${blank}"`))) {
      const result = parse(lines);
      if (!result.errors.length) return { text: lines, result };
    }
    const text = this.#mended(lines);
    return { text, result: parse(text) };
  }

  /** Text with two liberties of hand-written files put right: `a, "b"` and `"Big" day`. */
  #mended(text: string): string {
    return text.replace(this.#quotedCell, (_, quoted: string, after: string) => {
      if (!after.trim()) return quoted;
      // Across lines, this is an open quote that has swallowed rows. It stays a fault.
      if (quoted.includes('\n')) return quoted + after;
      return `"${(quoted + after).replaceAll('"', '""')}"`;
    });
  }

  #numbered(
    text: string,
    rows: readonly string[][],
    { hasBreaksInCells }: { hasBreaksInCells: boolean },
  ): Batch {
    const isGuarded = hasGuards(text);
    const batch: Batch = { rows: [], lines: [] };
    for (const cells of rows) {
      if (text.length > MAX_ROW && cells.join(',').length > MAX_ROW) {
        this.fault = tooLong(this.#line);
        break;
      }
      if (!isBlank(cells)) {
        batch.rows.push(isGuarded ? cells.map(withoutGuard) : cells);
        batch.lines.push(this.#line);
      }
      this.#line += hasBreaksInCells ? 1 + countLineEnds(cells.join('')) : 1;
    }
    return batch;
  }
}
