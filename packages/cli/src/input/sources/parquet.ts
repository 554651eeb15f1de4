import { stat } from 'node:fs/promises';
import { DAY_MS, formatDay, isoText } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import {
  asyncBufferFromFile,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type AsyncBuffer,
  type ColumnData,
  type FileMetaData,
  type ParquetParsers,
  type RowGroup,
  type SchemaElement,
  type SchemaTree,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../../run/errors.js';
import { clockText } from '../../text/clock.js';
import { wholeOf } from './bytes.js';
import { cellOf } from './json/flatten.js';
import { expectRoom, heapRoom } from './memory.js';
import { isBlank, MAX_WHOLE, type Batch, type Source, type SourceRequest } from './source.js';

/** A column of the table: where its value is in a row, and how it is written as text. */
interface Leaf {
  readonly path: readonly string[];
  readonly write: (value: unknown) => string;
}

/** What hyparquet needs for every read of one file. */
interface FileOptions {
  readonly file: AsyncBuffer;
  readonly metadata: FileMetaData;
  readonly compressors: typeof compressors;
  readonly parsers: Partial<ParquetParsers>;
}

const BATCH_ROWS = 1000;
/** What hyparquet was measured to keep on the heap for each value, apart from its text. */
const HEAP_PER_VALUE = 100;
const HEAP_PER_NESTED_VALUE = 300;
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
/** From here on, the year has five digits. */
const LAST_INSTANT = Date.UTC(10_000, 0, 1);

/** Times as epoch milliseconds, which take far less room than a `Date` each. */
const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (millis) => Number(millis),
  timestampFromMicroseconds: (micros) => Number(micros / 1000n),
  timestampFromNanoseconds: (nanos) => Number(nanos / 1_000_000n),
  dateFromDays: (days) => days * DAY_MS,
};

/** Databases write the largest value that there is for a time with no end. */
const ifFinite =
  (write: (millis: number) => string): Leaf['write'] =>
  (value) => {
    const millis = value as number;
    if (Math.abs(millis) < LAST_INSTANT) return write(millis);
    return millis < 0 ? '-infinity' : 'infinity';
  };

function writerOf({ type, converted_type, logical_type }: SchemaElement): Leaf['write'] {
  const [kind, oldUnit] = (converted_type ?? '').split('_');
  if (logical_type?.type === 'TIMESTAMP' && !logical_type.isAdjustedToUTC)
    return ifFinite((millis) => isoText(millis, 0).slice(0, -1));
  if (logical_type?.type === 'TIMESTAMP' || kind === 'TIMESTAMP' || type === 'INT96')
    return ifFinite((millis) => isoText(millis, 0));
  if (kind === 'DATE') return ifFinite((millis) => formatDay(millis / DAY_MS));
  if (logical_type?.type === 'DATE') return (days) => formatDay(days as number);
  if (logical_type?.type === 'TIME' || kind === 'TIME') {
    const unit = logical_type?.type === 'TIME' ? logical_type.unit : (oldUnit as 'MILLIS');
    return (count) => clockText(Math.floor(Number(count) / PER_MILLISECOND[unit]));
  }
  // A float has about seven digits, and the rest of its double is noise.
  if (type === 'FLOAT') return (value) => cellOf(shortestFloat(value as number));
  return (value) => (Number.isNaN(value) ? '' : cellOf(value));
}

function shortestFloat(value: number): number | undefined {
  if (Number.isNaN(value)) return undefined;
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : value;
}

/** The columns below a field. Those of a struct have names such as `period.start`. */
function leavesOf({ element, children, path }: SchemaTree): Leaf[] {
  const isList = element.repetition_type === 'REPEATED';
  if (!children.length && !isList) return [{ path, write: writerOf(element) }];
  const isStruct = !isList && !element.converted_type && !element.logical_type;
  return isStruct ? children.flatMap(leavesOf) : [{ path, write: cellOf }];
}

/** The text of a leaf, from the value of the field that it is in. */
function textIn(field: unknown, { path, write }: Leaf): string {
  let value = field;
  for (let i = 1; i < path.length; i++)
    value = (value as Record<string, unknown> | null | undefined)?.[path[i]];
  return value == null ? '' : write(value);
}

/** What hyparquet returns. Whatever it throws is the fault of the file. */
async function decoded<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw new InputError(`the Parquet file cannot be read: ${(error as Error).message}`);
  }
}

/** About how much of the heap one field of a row group takes, in bytes. */
function heapFor(name: string, group: RowGroup): number {
  let bytes = 0;
  for (const { meta_data: own } of group.columns) {
    if (own?.path_in_schema[0] !== name) continue;
    const each = own.path_in_schema.length > 1 ? HEAP_PER_NESTED_VALUE : HEAP_PER_VALUE;
    bytes += Number(own.num_values) * each + Number(own.total_uncompressed_size);
  }
  return bytes;
}

/** Why a field is left out, if it is. A list is seldom needed, so it does not stop the run. */
function reasonToSkip(
  { name, converted_type: type }: SchemaElement,
  { row_groups: groups }: FileMetaData,
): string | undefined {
  if (type === 'INTERVAL' || type === 'BSON')
    return `the ${type} column ${quote(name)} is not read`;
  const isTooLarge =
    /LIST|MAP/.test(type ?? '') && groups.some((group) => heapFor(name, group) > heapRoom());
  return isTooLarge
    ? `the lists in ${quote(name)} do not fit in memory, and are not read`
    : undefined;
}

/** The values of one field in the row group that begins at `rowStart`. */
async function valuesOf(
  name: string,
  group: RowGroup,
  rowStart: number,
  options: FileOptions,
): Promise<ColumnData[]> {
  expectRoom(
    heapFor(name, group),
    `the column ${quote(name)}`,
    'write the file with smaller row groups',
  );
  const chunks: ColumnData[] = [];
  const rowEnd = rowStart + Number(group.num_rows);
  const onChunk = (chunk: ColumnData): void => void chunks.push(chunk);
  await decoded(parquetRead({ ...options, columns: [name], rowStart, rowEnd, onChunk }));
  return chunks.sort((a, b) => a.rowStart - b.rowStart);
}

/** The cells of a column as JSON, a batch at a time. Bytes take no heap while the others are read. */
function packed(chunks: readonly ColumnData[], leaf: Leaf): Buffer[] {
  const batches: Buffer[] = [];
  let cells: string[] = [];
  for (const { columnData } of chunks) {
    for (const value of columnData) {
      if (cells.push(textIn(value, leaf)) < BATCH_ROWS) continue;
      batches.push(Buffer.from(JSON.stringify(cells)));
      cells = [];
    }
  }
  return [...batches, Buffer.from(JSON.stringify(cells))];
}

/** A row group may have millions of rows, so only one of its fields is decoded at a time. */
async function* batchesOf(options: FileOptions, fields: readonly Leaf[][]): AsyncGenerator<Batch> {
  let line = 0;
  for (const group of options.metadata.row_groups) {
    const columns: Buffer[][] = [];
    for (const leaves of fields) {
      const chunks = await valuesOf(leaves[0].path[0], group, line, options);
      for (const leaf of leaves) columns.push(packed(chunks, leaf));
    }
    if (
      columns.some(({ length }) => length !== Math.floor(Number(group.num_rows) / BATCH_ROWS) + 1)
    )
      throw new InputError('the Parquet file is damaged: its columns differ in length');
    for (let at = 0; at < columns[0]?.length; at++) {
      const texts = columns.map((batches) => JSON.parse(batches[at].toString()) as string[]);
      const batch: Batch = { rows: [], lines: [] };
      for (let i = 0; i < texts[0].length; i++) {
        const cells = texts.map((column) => column[i]);
        line++;
        if (isBlank(cells)) continue;
        batch.rows.push(cells);
        batch.lines.push(line);
      }
      yield batch;
    }
  }
}

/** Parquet has its index at the end, so what comes through a pipe must be held whole. */
async function fileOf(bytes: AsyncIterable<Buffer>, path?: string): Promise<AsyncBuffer> {
  if (path !== undefined && (await stat(path)).isFile()) return asyncBufferFromFile(path);
  const problem = `Parquet of more than ${MAX_WHOLE / 1e6} MB must be a plain file, given by its name`;
  return new Uint8Array(await wholeOf(bytes, () => new InputError(problem))).buffer;
}

/** A Parquet file, a row group at a time. `path` is given if the bytes are those of that file. */
export async function parquetSource(
  bytes: AsyncIterable<Buffer>,
  { path, note }: SourceRequest,
): Promise<Source> {
  const file = await fileOf(bytes, path);
  const metadata = await decoded(parquetMetadataAsync(file, { parsers: PARSERS }));
  const fields = parquetSchema(metadata).children.filter(({ element }) => {
    const reason = reasonToSkip(element, metadata);
    if (reason) note(reason);
    return !reason;
  });
  const leaves = fields.map(leavesOf).filter(({ length }) => length);
  return {
    description: 'Parquet',
    unit: 'row',
    headers: leaves.flat().map(({ path }) => path.join('.')),
    usesPoint: true,
    batches: batchesOf({ file, metadata, compressors, parsers: PARSERS }, leaves),
  };
}
