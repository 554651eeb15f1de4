import { quote } from '@spanwise/range-core/internal/checks';
import type { Pair } from '../../model/axis.js';
import type { Zone } from '../../model/zone.js';
import { InputError, withPlace } from '../../run/errors.js';
import { tell, type Io } from '../../run/io.js';
import { bytesOf, peek } from '../sources/bytes.js';
import { openSource } from '../sources/open.js';
import type { Batch, Source } from '../sources/source.js';
import { newConventions, type Conventions } from '../values/conventions.js';
import { readWindow } from '../values/flag-values.js';
import type { InputFlags } from '../values/flags.js';
import { COMPACT_DATES, DATES } from '../values/types.js';
import { Column } from './column.js';
import { bestHeader, findTable, type Role } from './header.js';
import { headersNamed } from './words.js';

/** What a command asks of a file. */
export interface TableRequest {
  readonly path: string | undefined;
  readonly flags: InputFlags;
  readonly io: Io;
  readonly zone: Zone;
  readonly roles: readonly Role[];
  /** Whether other files are read too, so that messages must name this one. */
  readonly isOneOfMany?: boolean;
}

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
  /** The line of the header, or else of the first row. */
  readonly firstLine: number;
  /** The rows from the first of the file, and how many of them come before the data. */
  readonly batches: AsyncIterable<Batch>;
  readonly rowsAbove: number;
  readonly note: (message: string) => void;
}

const SAMPLE_ROWS = 1000;
const SAMPLE_BATCHES = 32;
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
  return new InputError(`${source.unit} ${firstLine}: ${problem}`);
}

function columnsNamed({ columns }: Table, name: string): Column[] {
  const names = columns.map((column) => column.name);
  const found = headersNamed(names, name).map((i) => columns[i]);
  return found.length ? found : columns.filter(({ index }) => String(index + 1) === name);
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

/** The window as a calendar needs it: before any row has shown how dates are written. */
function earlyWindow({ flags, zone, io }: TableRequest): Pair {
  const conventions = newConventions(flags, zone);
  conventions.dateOrder.close();
  return readWindow(flags, [DATES, COMPACT_DATES], conventions, io.now).window;
}

function isSampled(head: readonly Batch[]): boolean {
  const filled = head.filter(({ rows, faults }) => rows.length || faults?.length);
  const count = filled.reduce((sum, { rows }) => sum + rows.length, 0);
  return count >= SAMPLE_ROWS || filled.length >= SAMPLE_BATCHES;
}

async function tableOf(source: Source, request: TableRequest, note: Table['note']): Promise<Table> {
  async function* stream(): AsyncGenerator<Batch> {
    yield* source.batches;
  }
  const [head, batches] = await peek(stream(), isSampled);
  const rows = head.flatMap((batch) => batch.rows.slice(0, SAMPLE_ROWS)).slice(0, SAMPLE_ROWS);
  const lines = head.flatMap((batch) => batch.lines.slice(0, SAMPLE_ROWS));
  if (!rows.length && !source.headers) throw new InputError('the file is empty');

  const hasOwnNames = Boolean(source.headers?.length) || !rows.length;
  const start = hasOwnNames ? { header: undefined, data: 0 } : findTable(rows, request.roles);
  const header = start.header === undefined ? undefined : rows[start.header].map((c) => c.trim());
  const names = hasOwnNames ? source.headers : header;
  const sample = rows.slice(start.data).filter((cells) => !header || !repeats(header, cells));
  const width = names?.length ?? Math.max(...sample.map((cells) => cells.length));
  return {
    flags: request.flags,
    io: request.io,
    source,
    conventions: newConventions(request.flags, request.zone, source),
    columns: rows.length
      ? Array.from({ length: width }, (_, i) => new Column(i, names?.[i], sample))
      : [],
    header,
    hasNames: names !== undefined,
    firstLine: lines[start.header ?? start.data],
    batches,
    rowsAbove: start.data,
    note,
  };
}

function repeats(header: readonly string[], cells: readonly string[]): boolean {
  return header.slice(0, 3).every((name, i) => cells[i]?.trim() === name);
}

/** Opens a file, hands it to `use`, and closes it again. */
export async function withTable<Result>(
  request: TableRequest,
  use: (table: Table) => Promise<Result>,
): Promise<Result> {
  const { path, flags, roles, io } = request;
  const prefix = request.isOneOfMany ? `${fileName(path)}: ` : '';
  const note = (message: string): void => tell(io, prefix + message);
  const bytes = bytesOf(path, io);
  try {
    const source = await openSource(bytes, {
      flags,
      note,
      fitOf: (rows) => bestHeader(rows, roles).fit,
      window: () => earlyWindow(request),
    });
    return await use(await tableOf(source, request, note));
  } catch (error) {
    throw withPlace(prefix, error);
  } finally {
    // A pipe that is still open would keep the program from ending.
    if (fileName(path) !== path) io.stdin().destroy();
    void bytes.return(undefined);
  }
}
