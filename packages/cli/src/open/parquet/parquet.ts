import { parquetMetadataAsync, parquetSchema, type RowGroup, type SchemaTree } from 'hyparquet';
import { InputError } from '../../run/errors.js';
import { withinBudget, type Io } from '../../run/io.js';
import { MAX_WHOLE, wholeOf, type PlainFile } from '../bytes.js';
import { isBlank, type Cell } from '../cells.js';
import { firstRowsOf, streamOf } from '../replay.js';
import { SAMPLE_ROWS, type Batch, type Contents } from '../types.js';
import { cellMakerOf, type CellMaker } from './cells.js';
import { ColumnReader, type Leaf } from './column.js';
import { hasZonedClocks, hintsOf, type Decode } from './hints.js';

/** A file whose index has been read. */
interface ParquetFile {
  readonly file: PlainFile;
  readonly groups: readonly RowGroup[];
  readonly leaves: readonly Leaf[];
  readonly decode: Decode;
}

const DAMAGED = 'the Parquet file is damaged';

/** Whatever goes wrong in decoding is the fault of the file. */
function refuse(error: unknown): never {
  throw new InputError(`${DAMAGED}, or of a kind that is not read: ${(error as Error).message}`);
}

/** The columns below the last field of a path. Those of a struct have names such as `period.start`. */
function leavesOf(above: SchemaTree[], makerOf: (field: SchemaTree) => CellMaker): Leaf[] {
  const { element, children, path } = above[above.length - 1];
  const isStruct =
    element.repetition_type !== 'REPEATED' && !element.converted_type && !element.logical_type;
  if (!path.length || (children.length && isStruct))
    return children.flatMap((child) => leavesOf([...above, child], makerOf));
  const schemaPath = [...above];
  let field = above[above.length - 1];
  let isPlain = true;
  for (; field.children.length; schemaPath.push((field = field.children[0])))
    isPlain &&= field.children.length === 1;
  return [{ name: path.join('.'), schemaPath, cellOf: isPlain ? makerOf(field) : undefined }];
}

async function parquetFileOf(file: PlainFile, io: Io): Promise<ParquetFile> {
  const metadata = await parquetMetadataAsync(file, { geoparquet: false });
  const groups = metadata.row_groups;
  const rows = groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
  if (rows !== Number(metadata.num_rows)) throw new Error('its counts of rows disagree');
  const schema = parquetSchema(metadata);
  const stored = metadata.schema.filter(({ num_children }, i) => i > 0 && !num_children).length;
  if (
    schema.count !== metadata.schema.length ||
    groups.some(({ columns }) => columns.length !== stored)
  )
    throw new Error('its counts of columns disagree');
  const decode: Decode = (size, work) => withinBudget(io, { size, problem: DAMAGED }, work);
  const hints = await hintsOf(metadata, decode);
  const isZoned = hasZonedClocks(metadata);
  const makerOf = ({ element, path }: SchemaTree): CellMaker =>
    cellMakerOf(element, hints.get(path.join('.')) ?? {}, isZoned);
  return { file, groups, leaves: leavesOf([schema], makerOf), decode };
}

function readersOf({ file, leaves, decode }: ParquetFile, group: RowGroup): ColumnReader[] {
  const columns = new Map(
    group.columns.map(({ meta_data: own }) => [own?.path_in_schema.join('\0'), own]),
  );
  return leaves.map((leaf) => {
    const column = columns.get(leaf.schemaPath.at(-1)?.path.join('\0'));
    if (!column) throw new Error('a column is missing');
    return new ColumnReader(file, column, leaf, decode);
  });
}

/** The rows, with the cells of some columns. */
function* rowsOf(parquet: ParquetFile, columns: readonly number[]): Generator<Batch> {
  let above = 0;
  for (const group of parquet.groups) {
    const count = Number(group.num_rows);
    const readers = readersOf(parquet, group);
    const others = readers.filter((_, i) => !columns.includes(i));
    for (let first = 0; first < count; first += SAMPLE_ROWS) {
      const batch: Batch = { rows: [], lines: [] };
      for (let row = first; row < Math.min(first + SAMPLE_ROWS, count); row++) {
        const cells = new Array<Cell>(readers.length);
        for (const column of columns) cells[column] = readers[column].cellAt(row);
        if (isBlank(cells) && others.every((other) => isBlank([other.cellAt(row)]))) continue;
        batch.rows.push(cells);
        batch.lines.push(above + row + 1);
      }
      yield batch;
    }
    above += count;
  }
}

/** Parquet has its index at the end, so what comes through a pipe must be held whole. */
async function heldFile(chunks: AsyncIterable<Buffer>): Promise<PlainFile> {
  const problem = `Parquet of more than ${MAX_WHOLE / 1e6} MB must be a plain file, given by its name`;
  return new Uint8Array(await wholeOf(chunks, problem)).buffer;
}

/** A Parquet file, of which only the columns that are asked for are decoded. */
export async function openParquet(
  bytes: PlainFile | AsyncIterable<Buffer>,
  io: Io,
): Promise<Contents> {
  const file = 'slice' in bytes ? bytes : await heldFile(bytes);
  const parquet = await parquetFileOf(file, io).catch(refuse);
  const all = parquet.leaves.map((_, i) => i);
  const batches = (columns: readonly number[] = all): AsyncIterable<Batch> =>
    streamOf(rowsOf(parquet, [...new Set(columns)]), refuse);
  let sample: Promise<Batch> | undefined;
  return {
    format: 'parquet',
    tables: [
      {
        description: 'Parquet',
        unit: 'row',
        headers: parquet.leaves.map(({ name }) => name),
        sample: () => (sample ??= firstRowsOf(batches())),
        batches,
      },
    ],
  };
}
