import { quote } from '@spanwise/range-core/internal/checks';
import type { Pair } from '../../model/axis.js';
import type { Zone } from '../../model/zone.js';
import { InputError, withPlace } from '../../run/errors.js';
import { tell, type Io } from '../../run/io.js';
import { bytesOf, peek } from '../sources/bytes.js';
import { openSources } from '../sources/open.js';
import { SAMPLE_ROWS, type Batch, type Source } from '../sources/source.js';
import { newConventions } from '../values/conventions.js';
import { readWindow } from '../values/flag-values.js';
import type { InputFlags } from '../values/flags.js';
import { COMPACT_DATES, DATES } from '../values/types.js';
import { Column } from './column.js';
import { bestHeader, findTable, type Role, type TableStart } from './header.js';
import { reshaped } from './reshape.js';
import { isLabelledTotal } from './totals.js';
import { fileName, hasColumns, type Table } from './table.js';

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

const SAMPLE_BATCHES = 32;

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
  const start: TableStart = hasOwnNames
    ? { header: undefined, data: 0 }
    : findTable(rows, request.roles);
  const header = start.header === undefined ? undefined : rows[start.header].map((c) => c.trim());
  const names = hasOwnNames ? source.headers : (start.names ?? header);
  const sample = rows.slice(start.data).filter((cells) => !header || !repeats(header, cells));
  const last = sample.at(-1);
  if (last && sample.length > 1 && isLabelledTotal(last)) sample.pop();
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
    isPadded: start.header !== undefined && rows[start.header].some((cell) => cell !== cell.trim()),
    isOneOfMany: request.isOneOfMany ?? false,
    sample,
    firstLine: lines[start.header ?? start.data],
    batches,
    rowsAbove: start.data,
    note,
  };
}

function repeats(header: readonly string[], cells: readonly string[]): boolean {
  return header.slice(0, 3).every((name, i) => cells[i]?.trim() === name);
}

/** A sheet's table, with the column `sheet` for its name if a flag asks for that. */
function withSheetColumn(table: Table, roles: readonly Role[]): Table {
  const { sheet } = table.source;
  const isAsked = roles.some(({ name }) => /(?:^|\+)sheet(?:\+|$)/i.test(name ?? ''));
  if (sheet === undefined || !isAsked || hasColumns(table, 'sheet')) return table;
  return reshaped(table, { added: ['sheet'], splitter: () => () => [[sheet]] });
}

/** Opens a file, hands its table to `use`, and closes it again. Each `--sheet` is a table. */
export async function forEachTable(
  request: TableRequest,
  use: (table: Table) => Promise<void>,
): Promise<void> {
  const { path, flags, roles, io } = request;
  const prefix = request.isOneOfMany ? `${fileName(path)}: ` : '';
  let place = prefix;
  const bytes = bytesOf(path, io);
  try {
    const sources = await openSources(bytes, {
      flags,
      path: fileName(path) === path ? path : undefined,
      note: (message) => tell(io, prefix + message),
      fitOf: (rows) => bestHeader(rows, roles).fit,
      window: () => earlyWindow(request),
    });
    const isOneOfMany = request.isOneOfMany || sources.length > 1;
    for (const source of sources) {
      if (sources.length > 1) place = `${prefix}sheet ${quote(source.sheet)}: `;
      const note = (message: string): void => tell(io, place + message);
      await use(withSheetColumn(await tableOf(source, { ...request, isOneOfMany }, note), roles));
    }
  } catch (error) {
    throw withPlace(place, error);
  } finally {
    // A pipe that is still open would keep the program from ending.
    if (fileName(path) !== path) io.stdin().destroy();
    void bytes.return(undefined);
  }
}
