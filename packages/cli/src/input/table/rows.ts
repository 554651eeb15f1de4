import { quote } from '@spanwise/range-core/internal/checks';
import { InputError, RowError, withPlace } from '../../run/errors.js';
import { Progress } from '../../run/progress.js';
import { counted, plainAmount } from '../../text/numbers.js';
import { PlainLines } from '../sources/plain-lines.js';
import { isBlank, type Batch } from '../sources/source.js';
import { shapeOf, type Column } from './column.js';
import type { Table } from './table.js';
import { isBareTotal, isLabelledTotal } from './totals.js';
import { WaitingRows } from './waiting.js';

const ISO_DAY = /^\d{4}-\d\d-/;

/** The row that is being read. One object serves for all the rows of a file. */
export class Row {
  cells: readonly string[] = [];
  line = 0;
  /** The column that was last asked for, which a fault is laid on. */
  column: Column | undefined;

  /** The text of a column, without the space around it. */
  text(column: Column): string {
    this.column = column;
    return this.cells[column.index]?.trim() ?? '';
  }

  /** The text of some columns, with spaces between. */
  joined(columns: readonly Column[]): string {
    if (columns.length === 1) return this.text(columns[0]);
    const texts = columns.map((column) => this.text(column));
    return texts.join(' ').trim();
  }
}

/** Tells the rows that are to be read from those that are left out. */
export interface RowTest {
  admits(row: Row): boolean;
}

/** The outlet of a command that prints while it reads. */
export interface RowStream {
  readonly progress: Progress;
  /** Passes on what has been kept so far. No more is read until it is done. */
  drain(): Promise<void>;
}

/** What a command makes of each row. */
export interface RowHandler {
  /** The columns that it reads, beginning with the start or the time of a row. */
  readonly columns: readonly Column[];
  /** The columns that it tests or copies, and takes no value from. */
  readonly otherColumns?: readonly Column[];
  readonly filter?: RowTest;
  readonly stream?: RowStream;
  /** Whether rows must be kept in the order of the file, even past one that has to wait. */
  readonly isOrdered?: boolean;
  /** Reads a row into the handler's own variables. A row may be read twice, or be refused. */
  read(row: Row): void;
  /** Takes the row that was just read for good. */
  keep(row: Row): void;
  /**
   * A shortcut that reads and keeps all of some lines, with at most `width` cells each. If any of them
   * is out of the ordinary, it keeps none and returns false.
   */
  readonly keepAll?: (lines: PlainLines, width: number) => boolean;
}

class RowReader {
  readonly #table: Table;
  readonly #handler: RowHandler;
  readonly #row = new Row();
  #rowsAbove: number;
  /** The most cells that a row may fill. */
  #width: number;
  readonly #waiting: WaitingRows;
  /** Whether a row is waiting that no later one may pass. */
  #isHeldUp = false;
  #settled = 0;
  #skipped = 0;
  #firstSkipped = '';
  #totals = 0;
  #firstTotal = 0;

  constructor(table: Table, handler: RowHandler) {
    this.#table = table;
    this.#handler = handler;
    this.#rowsAbove = table.rowsAbove;
    this.#width = table.header?.length ?? Infinity;
    this.#waiting = new WaitingRows(() =>
      table.conventions.dateOrder.guesses ? '--date-order' : '--decimal',
    );
  }

  async read(batch: Batch, progress: Progress): Promise<void> {
    if (batch instanceof PlainLines && this.#keepAtOnce(batch)) {
      progress.add(batch.count);
    } else {
      progress.add(batch.rows.length);
      this.#readEach(batch);
    }
    const { dateOrder, decimal } = this.#table.conventions;
    const settled = [dateOrder, decimal].filter(({ isSettled }) => isSettled).length;
    if (settled > this.#settled) await this.#retry();
    this.#settled = settled;
    await this.#handler.stream?.drain();
  }

  #keepAtOnce(lines: PlainLines): boolean {
    const { keepAll, filter } = this.#handler;
    if (!keepAll || filter || this.#rowsAbove || this.#isHeldUp) return false;
    return keepAll(lines, this.#width);
  }

  #readEach({ rows, lines, faults = [] }: Batch): void {
    for (const { line, cause } of faults) this.#reject(new RowError(cause), line, undefined);
    const first = Math.min(this.#rowsAbove, rows.length);
    this.#rowsAbove -= first;
    for (let i = first; i < rows.length; i++) {
      const cells = rows[i];
      if (cells.length <= this.#width || isBlank(cells.slice(this.#width))) {
        this.#try(cells, lines[i]);
      } else if (!this.#takeAsHeader(cells, lines[i])) {
        const cause = `${cells.length} cells under ${this.#width} headers; a cell with the delimiter in it needs quotes`;
        this.#reject(new RowError(cause), lines[i], undefined);
      }
    }
  }

  async finish(): Promise<void> {
    const { conventions, note, source } = this.#table;
    conventions.dateOrder.close();
    conventions.decimal.close();
    await this.#retry();
    this.#handler.stream?.progress.clear();
    if (this.#totals) {
      const more = this.#totals > 1 ? `, and ${plainAmount(this.#totals - 1)} more` : '';
      note(`left out the row of totals on ${source.unit} ${this.#firstTotal}${more}`);
    }
    if (this.#skipped)
      note(`skipped ${counted(this.#skipped, 'invalid row')}; the first was ${this.#firstSkipped}`);
  }

  async #retry(): Promise<void> {
    this.#isHeldUp = false;
    for (const { rows, lines } of this.#waiting.take()) {
      rows.forEach((cells, i) => this.#try(cells, lines[i]));
      await this.#handler.stream?.drain();
    }
  }

  #try(cells: string[], line: number): void {
    const row = this.#row;
    row.cells = cells;
    row.line = line;
    const guesses = this.#guesses();
    try {
      if (this.#handler.filter?.admits(row) === false) return this.#passOver(cells, line);
      if (this.#table.source.faultOf) this.#expectValues(this.#table.source.faultOf);
      this.#handler.read(row);
      if (this.#guesses() === guesses && !this.#isHeldUp) return this.#handler.keep(row);
    } catch (error) {
      if (this.#takeAsHeader(cells, line)) return;
      if (error instanceof RowError && this.#takeAsTotals(cells, line)) return;
      // After a guess, the row may yet be sound under the other reading.
      if (this.#guesses() === guesses)
        return this.#reject(this.#withCause(error, cells), line, row.column);
    }
    this.#waiting.add(cells, line);
    this.#isHeldUp = this.#handler.isOrdered ?? false;
  }

  /** A row that is left out may still be the header again, or show how the file writes dates. */
  #passOver(cells: readonly string[], line: number): void {
    const { header, conventions } = this.#table;
    const first = cells[this.#handler.columns[0].index]?.trim() ?? '';
    if (header?.includes(first) && this.#takeAsHeader(cells, line)) return;
    if (conventions.dateOrder.isSettled || !first || ISO_DAY.test(first)) return;
    try {
      this.#handler.read(this.#row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  #expectValues(faultOf: (cell: string) => string | undefined): void {
    for (const column of this.#handler.columns) {
      const fault = faultOf(this.#row.text(column));
      if (fault) throw new RowError(fault);
    }
  }

  /** Whether a row that cannot be read adds up the others. It then has no start and no time. */
  #takeAsTotals(cells: readonly string[], line: number): boolean {
    const first = cells[this.#handler.columns[0].index]?.trim() ?? '';
    const isTotals = isLabelledTotal(cells)
      ? shapeOf(first) === 'text'
      : !first && isBareTotal(cells, this.#table.columns);
    if (isTotals && !this.#totals++) this.#firstTotal = line;
    return isTotals;
  }

  /** The fault of a row, with its likely cause if it comes right below the header and has only words. */
  #withCause(error: unknown, cells: readonly string[]): unknown {
    const isWords = cells === this.#table.sample[0] && !cells.some((cell) => /\d/.test(cell));
    if (!isWords || !(error instanceof RowError) || this.#table.flags.skipInvalid) return error;
    return new RowError(
      `${error.message}; if this is a row of units or remarks, --skip-invalid passes over it`,
    );
  }

  #guesses(): number {
    const { dateOrder, decimal } = this.#table.conventions;
    return dateOrder.guesses + decimal.guesses;
  }

  /** Whether a row is the header again, as where files were joined. It sets the width anew. */
  #takeAsHeader(cells: readonly string[], line: number): boolean {
    const { header, source } = this.#table;
    if (!header) return false;
    // A byte order mark before a quote leaves the quotes in the cell.
    const names = cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    const { columns, otherColumns = [] } = this.#handler;
    if (!columns.every(({ index }) => names.includes(header[index]))) return false;
    const hasMoved = ({ index }: Column): boolean => (names[index] ?? '') !== header[index];
    if (
      [...columns, ...otherColumns].some(
        (each) => names.includes(header[each.index]) && hasMoved(each),
      )
    ) {
      throw new InputError(
        `${source.unit} ${line}: the header comes again with its columns in another order; give the parts as separate files`,
      );
    }
    this.#width = cells.length;
    return true;
  }

  #reject(error: unknown, line: number, column: Column | undefined): void {
    const { flags, source } = this.#table;
    const inColumn = column ? `, column ${quote(column.name)}` : '';
    const place = `${source.unit} ${line}${inColumn}: `;
    if (!flags.skipInvalid || !(error instanceof RowError)) throw withPlace(place, error);
    if (!this.#skipped++) this.#firstSkipped = place + error.message;
  }
}

/** Hands each row of a table on, as it is read. */
export async function readRows(table: Table, handler: RowHandler): Promise<void> {
  const reader = new RowReader(table, handler);
  const progress = handler.stream?.progress ?? new Progress(table.io);
  try {
    for await (const batch of table.batches) await reader.read(batch, progress);
  } finally {
    progress.clear();
  }
  await reader.finish();
  if (!table.flags.explain) return;
  for (const { explanation } of [table.conventions.dateOrder, table.conventions.decimal])
    if (explanation) table.note(`convention: ${explanation}`);
}

/** For a table with no columns, which can have only rows that are at fault. */
export const NO_ROWS: RowHandler = { columns: [], read() {}, keep() {} };
