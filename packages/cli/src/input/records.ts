import { Parser, type CsvError } from 'csv-parse';
import { InputError } from '../errors.js';

/** The longest row, in bytes. */
export const MAX_ROW = 1_000_000;

/** A row of the file, and the line on which it starts. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Splits text into records. It collects them instead of streaming them, so an error loses none. */
export class RecordParser extends Parser {
  #records: CsvRecord[] = [];
  #line = 1;
  #sinceRecord = 0;
  #fault: InputError | undefined;

  constructor(delimiter: string) {
    super({
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      max_record_size: MAX_ROW,
    });
    // Errors arrive through the callbacks of `feed`.
    this.on('error', () => undefined);
  }

  override push(cells: string[] | null): boolean {
    if (!cells || this.#fault) return true;
    const line = this.#line++;
    for (const cell of cells) {
      if (!cell.includes('\n')) continue;
      this.#line += cell.split('\n').length - 1;
      // csv-parse keeps the first quote of a field that was not closed where it should be. One
      // that also spans lines has swallowed the rows up to some later quote.
      if (cell[0] === '"' && !cell.endsWith('"') && /^"[^"]*\n/.test(cell))
        this.#fault = unclosedQuote(line);
    }
    this.#sinceRecord = 0;
    if (!this.#fault && cells.some(Boolean)) this.#records.push({ line, cells });
    return true;
  }

  /** The records that more text, or the end of it, completes; and the fault that follows them. */
  async feed(text: string | undefined): Promise<[CsvRecord[], InputError | undefined]> {
    const error = await new Promise<Error | null | undefined>((resolve) => {
      if (text === undefined) this.end(resolve);
      else this.write(text, resolve);
    });
    // csv-parse's own limit counts no delimiters, so it would let a row of commas grow for ever.
    const isLong =
      (error as CsvError | undefined)?.code === 'CSV_MAX_RECORD_SIZE' ||
      this.#sinceRecord > MAX_ROW;
    this.#sinceRecord += text?.length ?? 0;
    if (isLong)
      this.#fault ??= new InputError(
        `line ${this.#line}: the row is longer than ${MAX_ROW} bytes, or a quote is not closed`,
      );
    if (error) this.#fault ??= unclosedQuote(this.#line);
    return [this.#records.splice(0), this.#fault];
  }
}

function unclosedQuote(line: number): InputError {
  return new InputError(`line ${line}: a quote is not closed, or text follows its closing quote`);
}
