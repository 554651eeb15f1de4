import { SpanwiseError } from '@spanwise/range-core';
import { quote } from '@spanwise/range-core/internal/checks';
import { InputError, RowError } from '../errors.js';
import { counted } from '../output/numbers.js';
import { Progress, tell } from '../output/terminal.js';
import type { Role } from './columns.js';
import { Convention, type Conventions } from './conventions.js';
import { textOf } from './decode.js';
import { layoutOf, type Layout } from './layout.js';
import { RecordParser, type CsvRecord } from './records.js';

/** The flags that say how to read a file. */
export interface TableFlags {
  readonly by?: string;
  readonly zone?: string;
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly decimal?: '.' | ',';
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly skipInvalid?: boolean;
}

/** Reads the cell of a role, by its index. A fault is reported with the line and the column. */
export type ReadCell = <V>(role: number, read: (text: string, conventions: Conventions) => V) => V;

/** What a command makes of each row. */
export interface RowHandler<Row> {
  /** Reads the cells. It must change nothing, since a row may be read twice. */
  read(cell: ReadCell): Row;
  /** Takes a row that was read for good, with its value of `--by`. */
  keep(row: Row, group: string): void;
}

const SAMPLE_LENGTH = 65_536;

class RowReader<Row> {
  readonly conventions: Conventions;
  readonly #layout: Layout;
  readonly #flags: TableFlags;
  readonly #handler: RowHandler<Row>;
  /** Rows with a value that a later row may tell how to read, cut down to the cells in use. */
  readonly #waiting: CsvRecord[] = [];
  #skipped = 0;
  #firstSkipped = '';

  constructor(layout: Layout, flags: TableFlags, handler: RowHandler<Row>) {
    this.#layout = layout;
    this.#flags = flags;
    this.#handler = handler;
    this.conventions = {
      dateOrder: new Convention('--date-order', ['dmy', 'mdy'], flags.dateOrder),
      decimal: new Convention('--decimal', ['.', ','], flags.decimal),
      isCommaSeparated: layout.delimiter === ',',
    };
  }

  read({ line, cells }: CsvRecord): void {
    const { header, columns } = this.#layout;
    if (line <= header.line) return;
    if (
      cells.length > header.cells.length &&
      cells.slice(header.cells.length).some((cell) => cell.trim())
    ) {
      const cause = `${cells.length} cells under ${header.cells.length} headers; a cell with the delimiter in it needs quotes`;
      return this.#reject(new RowError(cause), `line ${line}`);
    }
    const picked = columns.map((parts) =>
      (parts.length > 1
        ? parts.map((i) => cells[i] ?? '').join(' ')
        : (cells[parts[0]] ?? '')
      ).trim(),
    );
    this.#try({ line, cells: picked });
  }

  finish(): void {
    this.conventions.dateOrder.close();
    this.conventions.decimal.close();
    for (const record of this.#waiting.splice(0)) this.#try(record);
    if (this.#skipped)
      tell(`skipped ${counted(this.#skipped, 'invalid row')}; the first was ${this.#firstSkipped}`);
  }

  #try(record: CsvRecord): void {
    const { cells, line } = record;
    let current = 0;
    const { dateOrder, decimal } = this.conventions;
    const guesses = dateOrder.guesses + decimal.guesses;
    const isGuessed = (): boolean => dateOrder.guesses + decimal.guesses > guesses;
    try {
      const row = this.#handler.read((role, read) =>
        read(cells[(current = role)], this.conventions),
      );
      if (isGuessed()) this.#waiting.push(record);
      else
        this.#handler.keep(
          row,
          this.#flags.by === undefined ? '' : cells[cells.length - 1].normalize(),
        );
    } catch (error) {
      // Under the other reading the row may be sound.
      if (isGuessed()) return void this.#waiting.push(record);
      const { header, columns } = this.#layout;
      this.#reject(
        error,
        `line ${line}, column ${quote(columns[current].map((i) => header.cells[i]).join('+'))}`,
      );
    }
  }

  #reject(error: unknown, place: string): void {
    if (!(error instanceof InputError || error instanceof SpanwiseError)) throw error;
    const message = `${place}: ${error.message}`;
    if (!this.#flags.skipInvalid || !(error instanceof RowError)) throw new InputError(message);
    if (!this.#skipped++) this.#firstSkipped = message;
  }
}

/** Reads a CSV file as a stream and hands each row on. Returns how the file writes values. */
export async function readTable<Row>(
  path: string | undefined,
  flags: TableFlags,
  roles: readonly Role[],
  handler: RowHandler<Row>,
): Promise<Conventions> {
  const chunks = textOf(path, flags.encoding);
  const progress = new Progress();
  try {
    let text: string | undefined = '';
    for (let next; text.length < SAMPLE_LENGTH && !(next = await chunks.next()).done;)
      text += next.value;
    const allRoles = flags.by === undefined ? roles : [...roles, { flag: '--by', name: flags.by }];
    const layout = layoutOf(text, allRoles, flags.delimiter);
    const [parser, reader] = [
      new RecordParser(layout.delimiter),
      new RowReader(layout, flags, handler),
    ];
    for (;;) {
      const records = parser.feed(text);
      for (const record of records) reader.read(record);
      if (parser.fault) throw parser.fault;
      progress.add(records.length);
      if (text === undefined) break;
      text = (await chunks.next()).value as string | undefined;
    }
    progress.clear();
    reader.finish();
    return reader.conventions;
  } finally {
    progress.clear();
    await chunks.return(undefined);
  }
}
