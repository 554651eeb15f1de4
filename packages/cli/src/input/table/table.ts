import { quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../run/errors.js';
import type { Io } from '../../run/io.js';
import type { Batch, Source } from '../sources/source.js';
import type { Conventions } from '../values/conventions.js';
import type { InputFlags } from '../values/flags.js';
import type { Column } from './column.js';
import { headersNamed } from './words.js';

/** A file whose header and first rows have been looked at. */
export interface Table {
  readonly flags: InputFlags;
  readonly io: Io;
  readonly source: Source;
  readonly conventions: Conventions;
  /** None for a JSON list or a calendar with nothing in it. */
  readonly columns: readonly Column[];
  /** The cells of the header, if it is a row of the file. */
  readonly header: readonly string[] | undefined;
  readonly hasNames: boolean;
  /** Whether the header has space around its cells, which then is no part of any cell. */
  readonly isPadded: boolean;
  /** Whether other files or sheets are read too, which may have other columns. */
  readonly isOneOfMany: boolean;
  /** The first rows of data, by which the columns are judged. */
  readonly sample: readonly string[][];
  /** The line of the header, or else of the first row. */
  readonly firstLine: number;
  /** The rows from the first of the file, and how many of them come before the data. */
  readonly batches: AsyncIterable<Batch>;
  readonly rowsAbove: number;
  readonly note: (message: string) => void;
}

const LISTED_COLUMNS = 30;

/** The name of a file in messages and results. */
export function fileName(path: string | undefined): string {
  return path === undefined || path === '-' ? 'standard input' : path;
}

/** Columns as they are listed in a message. */
export function listed(columns: readonly Column[]): string {
  const names = columns.slice(0, LISTED_COLUMNS).map(({ name }) => quote(name));
  return names.join(', ');
}

/** A fault in the layout of a table, placed at its header. */
export function layoutFault({ source, firstLine }: Table, problem: string): InputError {
  const advice = source.layoutAdvice ? `; ${source.layoutAdvice}` : '';
  return new InputError(`${source.unit} ${firstLine}: ${problem}${advice}`);
}

function columnsNamed({ columns, header }: Table, name: string): Column[] {
  // Under a header of two rows, the lower name alone will do too.
  const ways = [
    columns.map((column) => column.name),
    columns.map(({ index }) => header?.[index] ?? ''),
  ];
  const found = ways.map((names) => headersNamed(names, name)).find((places) => places.length);
  return found?.map((i) => columns[i]) ?? columns.filter(({ index }) => String(index + 1) === name);
}

function partsOf(table: Table, name: string): Column[][] {
  const whole = columnsNamed(table, name);
  return whole.length ? [whole] : name.split('+').map((part) => columnsNamed(table, part));
}

/** Whether a table has the columns that a flag names. */
export function hasColumns(table: Table, name: string): boolean {
  return partsOf(table, name).every((found) => found.length);
}

/** The columns that a flag names, by header or by number. `date+time` names two. */
export function namedColumns(table: Table, flag: string, name: string): Column[] {
  return partsOf(table, name).map((found) => {
    if (found.length === 1) return found[0];
    const problem = found.length
      ? `the column ${quote(name)} could be any of those numbered ${found.map(({ index }) => index + 1).join(', ')}`
      : `no column ${quote(name)} among ${listed(table.columns)}`;
    throw layoutFault(table, `${problem}; name one with ${flag}`);
  });
}
