import { InputError } from '../../run/errors.js';
import { counted, quote, quoteAll } from '../../text/wording.js';
import { isBlank } from '../cells.js';
import { firstRows, Replay } from '../replay.js';
import {
  SAMPLE_ROWS,
  type Batch,
  type Contents,
  type OpenOptions,
  type OpenTable,
} from '../types.js';
import { KeyColumns } from './columns.js';
import { listsAt, pathsIn, TOP, type FoundList } from './lists.js';
import { recordsOfLines, recordsOfValues, type JsonRecord } from './records.js';
import { cellOf, isFields, parsed } from './values.js';

/** What the tables of one file share. */
interface JsonFile {
  readonly records: Replay<JsonRecord[]>;
  /** The first records, in which the lists and their columns are looked for. */
  readonly head: readonly JsonRecord[];
  readonly isLines: boolean;
  readonly isOneLine: boolean;
  readonly note: OpenOptions['note'];
}

/** How many chunks that end a record are looked at, at most. Each has about 65,000 characters. */
const HEAD_CHUNKS = 300;
const BATCH_ROWS = 1000;

/** Whether each line is a record, as opposed to the file being one value or a few large ones. */
function isJsonLines(start: string): boolean {
  const [first, ...more] = start.trim().split('\n', 2);
  const value = parsed(first);
  if (Array.isArray(value)) return value.length > 0 && typeof value[0] !== 'object';
  return !(value instanceof Error) && more.length > 0;
}

/** Whether an object has a column under each key, as pandas writes by default. */
function hasWholeColumns(value: unknown): boolean {
  const isColumn = (each: unknown): boolean =>
    typeof each === 'object' &&
    each !== null &&
    Object.entries(each).every(([key, cell]) => /^\d+$/.test(key) && !(cell instanceof Object));
  const columns = isFields(value) ? Object.values(value) : [];
  return columns.every(isColumn) && columns.some((each) => Object.keys(each as object).length > 1);
}

/** Whether there is a plain value anywhere inside a row. */
const hasInnerValues = (row: object): boolean => /":(?:"[^"\s]|[\dtf-])/.test(JSON.stringify(row));

/** The rows that one value of `--list` names. */
class JsonTable implements OpenTable {
  readonly name: string;
  readonly isArray: boolean;
  readonly description: string;
  readonly unit: 'line' | 'item';
  readonly #file: JsonFile;
  readonly #columns = new KeyColumns();
  #sample: Batch | undefined;
  #hasNoted = false;

  constructor(file: JsonFile, name: string) {
    this.#file = file;
    this.name = name;
    this.isArray = name === TOP && file.head[0]?.index !== undefined;
    this.description =
      (file.isLines ? 'JSON Lines' : 'JSON') + (name === TOP ? '' : `, list ${quote(name)}`);
    // Only a record knows its line, and where all is on one line its number would tell nothing.
    this.unit = file.isLines || (name === TOP && !file.isOneLine) ? 'line' : 'item';
  }

  get headers(): readonly string[] | undefined {
    const { rows } = this.#sampled();
    return rows.length && !this.#columns.headers.length ? undefined : this.#columns.headers;
  }

  get outerColumns(): readonly number[] {
    this.#sampled();
    return this.#columns.outer;
  }

  readonly addColumn = (name: string): number => {
    this.#sampled();
    return this.#columns.add(name);
  };

  readonly lateHeader = (): string | undefined => this.#columns.lateKey;

  sample(): Promise<Batch> {
    return Promise.resolve(this.#sampled());
  }

  async *batches(wanted?: readonly number[]): AsyncGenerator<Batch> {
    const columns = this.headers?.length ? wanted : undefined;
    const counts = { items: 0, withoutList: 0 };
    for await (const records of this.#file.records.read())
      yield* this.#batchesOf(records, counts, columns);
    if (counts.withoutList && !this.#hasNoted)
      this.#file.note(
        `left out ${counted(counts.withoutList, 'top-level object')} with no such list`,
      );
    this.#hasNoted = true;
  }

  #sampled(): Batch {
    if (!this.#sample) {
      const [first] = this.#batchesOf(this.#file.head, { items: 0, withoutList: 0 });
      this.#sample = firstRows([first]);
      this.#columns.close();
    }
    return this.#sample;
  }

  *#batchesOf(
    records: readonly JsonRecord[],
    counts: { items: number; withoutList: number },
    columns?: readonly number[],
  ): Generator<Batch> {
    let batch: Required<Batch> = { rows: [], lines: [], faults: [] };
    for (const record of records) {
      const isRow = this.name === TOP || record.value instanceof Error;
      const lists = isRow ? [undefined] : listsAt(record, this.name);
      if (!lists.length && record.index === undefined) counts.withoutList++;
      for (const list of lists) {
        for (const row of list?.rows ?? [record.value]) {
          this.#add(batch, row, this.unit === 'line' ? record.line : ++counts.items, list, columns);
          if (batch.rows.length < BATCH_ROWS) continue;
          yield batch;
          batch = { rows: [], lines: [], faults: [] };
        }
      }
    }
    yield batch;
  }

  #add(
    { rows, lines, faults }: Required<Batch>,
    row: unknown,
    line: number,
    list: FoundList | undefined,
    columns: readonly number[] | undefined,
  ): void {
    if (typeof row !== 'object' || row === null || row instanceof Error) {
      faults.push({ line, cause: 'the row is not a valid JSON object or array' });
      return;
    }
    const cells = isFields(row)
      ? this.#columns.cellsOf(row, columns)
      : (row as unknown[]).map(cellOf);
    if (cells && (isFields(row) || !isBlank(cells))) {
      if (list && isFields(row)) this.#columns.addOuter(cells, row, list);
      rows.push(cells);
      lines.push(line);
    } else if (hasInnerValues(row)) {
      const cause = 'the row has no values, only a list or a deeper object, which --list can name';
      faults.push({ line, cause });
    }
  }
}

/** The first records: enough for a sample of themselves, or of the list that is named. */
async function headOf(records: Replay<JsonRecord[]>, list = TOP): Promise<JsonRecord[]> {
  const head: JsonRecord[][] = [];
  let rows = 0;
  for await (const some of records.look()) {
    if (some.length) head.push(some);
    const lists = list === TOP ? [{ rows: some }] : some.flatMap((each) => listsAt(each, list));
    for (const each of lists) rows += each.rows.length;
    if (rows >= SAMPLE_ROWS || head.length >= HEAD_CHUNKS) break;
  }
  return head.flat();
}

/** JSON and JSON Lines, whose rows are objects or arrays. `start` is how the text begins. */
export async function openJson(
  text: Replay<string>,
  start: string,
  { list, note }: OpenOptions,
): Promise<Contents> {
  const isLines = isJsonLines(start);
  const records = new Replay(() => (isLines ? recordsOfLines : recordsOfValues)(text.read()));
  const head = await headOf(records, list);
  const file = { records, head, isLines, isOneLine: !start.trim().includes('\n'), note };
  if (list !== undefined) {
    if (list === TOP || head.some((record) => listsAt(record, list).length))
      return { format: 'json', tables: [new JsonTable(file, list)] };
    const paths = pathsIn(head);
    const choice = paths.length ? `; it has ${quoteAll(paths, 12)}` : '';
    throw new InputError(`--list ${quote(list)} names no list of the file${choice}`);
  }
  if (head.length === 1 && head[0].index === undefined && hasWholeColumns(head[0].value)) {
    throw new InputError(
      "the JSON has a whole column under each key; write an object for each row, as orient='records' does in pandas",
    );
  }
  const lists = pathsIn(head).map((path) => new JsonTable(file, path));
  return {
    format: 'json',
    tables: [new JsonTable(file, TOP), ...lists],
    layoutAdvice: /^\s*\{/.test(start)
      ? "if the rows are elsewhere in the file, --list names their list, and --list '*' reads an object of rows"
      : undefined,
  };
}
