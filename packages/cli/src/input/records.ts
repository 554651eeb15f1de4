import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';

/** The longest row, in characters. */
const MAX_ROW = 1_000_000;

/** A row of the file, and the line on which it starts. Its cells may have space around them. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Splits text that arrives in chunks into records. Rows with nothing in them are left out. */
export class RecordParser {
  /** Why reading stopped. The records before it are still given. */
  fault: InputError | undefined;
  readonly #delimiter: string;
  /** The text of the record that is not complete yet, and the line on which it starts. */
  #rest = '';
  #line = 1;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** The records that more text completes; with `undefined`, those that the end of it does. */
  feed(text: string | undefined): CsvRecord[] {
    const lines = (this.#rest + (text ?? '\n')).split('\n');
    const firstLine = this.#line;
    const records: CsvRecord[] = [];
    for (const cells of this.#rowsOf(lines.slice(0, -1))) {
      const line = this.#line++;
      let length = cells.length;
      for (const cell of cells) {
        length += cell.length;
        if (!cell.includes('\n')) continue;
        this.#line += cell.split('\n').length - 1;
        // csv-parse keeps the first quote of a cell that was not closed where it should be. One
        // that also spans lines has swallowed the rows up to some later quote.
        if (/^"[^"]*\n/.test(cell)) this.fault ??= unclosedQuote(line);
      }
      if (length > MAX_ROW + 1) this.fault ??= tooLong(line);
      if (this.fault) return records;
      if (cells.some((cell) => cell.trim())) records.push({ line, cells });
    }
    this.#rest = lines.slice(this.#line - firstLine).join('\n');
    if (this.#rest.length > MAX_ROW) this.fault = tooLong(this.#line);
    else if (text === undefined && this.#rest) this.fault = unclosedQuote(this.#line);
    return records;
  }

  /**
   * Splitting a line without quotes is many times faster than csv-parse, so csv-parse gets only the
   * other lines. If they turn out not to be one row each, it gets them all.
   */
  #rowsOf(lines: string[]): string[][] {
    const quoted = lines.filter((line) => line.includes('"'));
    const rows = this.#parse(quoted);
    if (rows.length !== quoted.length)
      return quoted.length === lines.length ? rows : this.#parse(lines);
    let next = 0;
    return lines.map((line) =>
      line.includes('"') ? rows[next++] : cellsOf(line, this.#delimiter),
    );
  }

  /** The rows of whole lines, up to the first that is not complete. */
  #parse(lines: string[]): string[][] {
    const text = lines.map((line) => `${line}\n`).join('');
    const options = {
      delimiter: this.#delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
    };
    try {
      return text ? parse(text, options) : [];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      return error.records ? parse(text, { ...options, to: error.records as number }) : [];
    }
  }
}

/** `line.split(delimiter)`, in half the time. */
function cellsOf(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let from = 0;
  for (let to; (to = line.indexOf(delimiter, from)) >= 0; from = to + 1)
    cells.push(line.slice(from, to));
  cells.push(line.slice(from));
  return cells;
}

function tooLong(line: number): InputError {
  return new InputError(
    `line ${line}: the row is longer than ${MAX_ROW} characters, or a quote is not closed`,
  );
}

function unclosedQuote(line: number): InputError {
  return new InputError(`line ${line}: a quote is not closed, or text follows its closing quote`);
}
