import { stat } from 'node:fs/promises';
import { DAY_MS, formatDay, isoText } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import {
  asyncBufferFromFile,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
  type AsyncBuffer,
  type FileMetaData,
  type ParquetParsers,
  type SchemaElement,
  type SchemaTree,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../../run/errors.js';
import { clockText } from '../../text/clock.js';
import { wholeOf } from './bytes.js';
import { cellOf } from './json/flatten.js';
import { isBlank, MAX_WHOLE, type Batch, type Source, type SourceRequest } from './source.js';

/** A column of the table: where its value is in a row, and how it is written as text. */
interface Leaf {
  readonly path: readonly string[];
  readonly write: (value: unknown) => string;
}

const BATCH_ROWS = 1000;
/** A row group with more cells than this is read in parts. */
const CELLS_AT_ONCE = 1_000_000;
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

function textAt(row: unknown, { path, write }: Leaf): string {
  let value = row;
  for (const key of path) value = (value as Record<string, unknown> | null | undefined)?.[key];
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

async function* batchesOf(
  file: AsyncBuffer,
  metadata: FileMetaData,
  leaves: readonly Leaf[],
): AsyncGenerator<Batch> {
  const columns = [...new Set(leaves.map(({ path }) => path[0]))];
  const options = { file, metadata, columns, compressors, parsers: PARSERS };
  const step = Math.ceil(CELLS_AT_ONCE / leaves.length);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const groupEnd = rowStart + Number(group.num_rows);
    while (rowStart < groupEnd) {
      const rowEnd = Math.min(rowStart + step, groupEnd);
      const rows = await decoded(parquetReadObjects({ ...options, rowStart, rowEnd }));
      for (let at = 0; at < rows.length; at += BATCH_ROWS) {
        const batch: Batch = { rows: [], lines: [] };
        rows.slice(at, at + BATCH_ROWS).forEach((row, i) => {
          const cells = leaves.map((leaf) => textAt(row, leaf));
          if (isBlank(cells)) return;
          batch.rows.push(cells);
          batch.lines.push(rowStart + at + i + 1);
        });
        yield batch;
      }
      rowStart = rowEnd;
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
    const isUnread = element.converted_type === 'INTERVAL' || element.converted_type === 'BSON';
    if (isUnread) note(`the ${element.converted_type} column ${quote(element.name)} is not read`);
    return !isUnread;
  });
  const leaves = fields.flatMap(leavesOf);
  return {
    description: 'Parquet',
    unit: 'row',
    headers: leaves.map(({ path }) => path.join('.')),
    usesPoint: true,
    batches: batchesOf(file, metadata, leaves),
  };
}
