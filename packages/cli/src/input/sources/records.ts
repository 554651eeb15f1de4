import Papa, { type ParseResult } from 'papaparse';
import { InputError } from '../../run/errors.js';
import { withoutGuard } from '../../text/formulas.js';
import { isBlank, MAX_ROW, type Batch } from './source.js';

function countLineEnds(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Quotes are rarer than blanks, so they are what is searched for. */
function hasBlankBeforeQuote(text: string, blanks: readonly string[]): boolean {
  for (let at = text.indexOf('"', 1); at >= 0; at = text.indexOf('"', at + 1))
    if (text.charCodeAt(at - 1) <= 32 && blanks.includes(text[at - 1])) return true;
  return false;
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
  readonly #parser: Papa.Parser;
  /** The blanks that may stand before an opening quote. */
  readonly #blanks: string[];
  /** A cell in quotes, and what follows it up to the delimiter. */
  readonly #quotedCell: RegExp;
  /** The text of the row that is not complete yet, and the line on which it starts. */
  #rest = '';
  #line = 1;

  constructor(delimiter: string) {
    // Papa's "fast mode" for text without quotes is the slower one.
    this.#parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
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
    const { text, result } = this.#parse(all.slice(0, cut));
    const batch = this.#numbered(text, result);
    this.#rest = text.slice(result.meta.cursor) + all.slice(cut);
    if (result.errors.length) this.fault ??= unclosedQuote(this.#line);
    if (this.#rest.length > MAX_ROW) this.fault ??= tooLong(this.#line);
    if (more === undefined && this.#rest) this.fault ??= unclosedQuote(this.#line);
    return batch;
  }

  #parse(lines: string): { text: string; result: ParseResult<string[]> } {
    const parse = (text: string): ParseResult<string[]> =>
      this.#parser.parse(text, 0, true) as ParseResult<string[]>;
    if (!hasBlankBeforeQuote(lines, this.#blanks)) {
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

  #numbered(text: string, { data, errors, meta }: ParseResult<string[]>): Batch {
    const hasBreaksInCells = countLineEnds(text, meta.cursor) !== data.length;
    const soundRows = Math.min(errors[0]?.row ?? Infinity, data.length);
    const hasGuards = text.includes("'") && /'\s*[=+\-@]|'\t/.test(text);
    const batch: Batch = { rows: [], lines: [] };
    for (let i = 0; i < soundRows; i++) {
      const cells = data[i];
      if (text.length > MAX_ROW && cells.join(',').length > MAX_ROW) {
        this.fault = tooLong(this.#line);
        break;
      }
      if (!isBlank(cells)) {
        batch.rows.push(hasGuards ? cells.map(withoutGuard) : cells);
        batch.lines.push(this.#line);
      }
      this.#line += hasBreaksInCells ? 1 + countLineEnds(cells.join('')) : 1;
    }
    return batch;
  }
}
