import { isRecord, quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../../run/errors.js';
import { shellWord } from '../../../text/characters.js';
import { counted } from '../../../text/numbers.js';
import { peek } from '../bytes.js';
import { isBlank, SAMPLE_ROWS, type Batch, type Source, type SourceRequest } from '../source.js';
import { cellOf, Flattener, parsed } from './flatten.js';
import { ListVisitor, type PlacedItem, type Wanted } from './lists.js';
import { commonPath, listedPaths, TOP } from './paths.js';
import { linesOf, Scanner } from './scanner.js';
import { scoreOf, Survey } from './survey.js';

/** How far into a file its list of rows is looked for, in characters. */
const SURVEYED_LENGTH = 20_000_000;
const SEARCHED_ROWS = 20;

/** The list that the file's own keys suggest, and the whole text again. */
async function surveyed(
  text: AsyncGenerator<string>,
  request: SourceRequest,
): Promise<[Wanted, AsyncGenerator<string>]> {
  const survey = new Survey(request);
  let length = 0;
  const [, whole] = await peek(text, (chunks) => {
    const chunk = chunks.at(-1) ?? '';
    survey.feed(chunk);
    length += chunk.length;
    return survey.isDone || length > SURVEYED_LENGTH;
  });
  if (survey.hasColumns) {
    throw new InputError(
      "the JSON has a whole column under each key; write an object for each row, as orient='records' does in pandas",
    );
  }
  const like = survey.choice();
  const lists = like ? [] : survey.listsOfLoneObject;
  if (lists.length)
    request.note(`the object is read as one row; --list reads a list in it: ${listedPaths(lists)}`);
  return [like ? { like } : { pattern: TOP }, whole];
}

/** Whether each line is a row, as opposed to the file being one value or a few large ones. */
function isJsonLines(sample: string): boolean {
  const [first, ...more] = sample.trim().split('\n', 2);
  const value = parsed(first);
  if (Array.isArray(value)) return value.length > 0 && typeof value[0] !== 'object';
  return value !== undefined && more.length > 0;
}

/** Says which lists were read without having been named, and what the other choices are. */
function choiceNote({ read, unread }: ListVisitor, rows: number): string {
  const paths = [...read.keys()];
  const others = [...unread].filter((path) => !read.has(path));
  const choice = others.length ? `; --list chooses another: ${listedPaths(others)}` : '';
  if (paths.length > 1) {
    const all = shellWord(commonPath([...read.values()]));
    return `the lists ${listedPaths(paths)} are read together; --list names one, and --list ${all} --by key keeps them apart${choice}`;
  }
  if (rows) return `the rows are taken from the list ${listedPaths(paths)}${choice}`;
  return `the list ${listedPaths(paths)} is empty, so there are no rows${choice || '; --list . reads the object around it as a row'}`;
}

async function* itemsOf(
  text: AsyncIterable<string>,
  wanted: Wanted,
  { note }: SourceRequest,
): AsyncGenerator<PlacedItem[]> {
  const visitor = new ListVisitor(wanted);
  const scanner = new Scanner(visitor);
  let rows = 0;
  for await (const chunk of text) {
    scanner.feed(chunk);
    const items = visitor.take();
    rows += items.length;
    yield items;
  }
  scanner.finish();
  yield visitor.take();
  if (wanted.like) note(choiceNote(visitor, rows));
  else if (!visitor.read.size) {
    const lists = visitor.unread.size ? `; it has ${listedPaths([...visitor.unread])}` : '';
    throw new InputError(`--list ${quote(wanted.pattern)} names no list of the file${lists}`);
  }
  if (visitor.withoutList)
    note(`left out ${counted(visitor.withoutList, 'top-level object')} with no such list`);
}

/** The paths, within some rows, of lists that might be rows themselves. */
function innerLists(rows: readonly unknown[], request: SourceRequest): string[] {
  const found = new Set<string>();
  function search(value: unknown, keys: readonly string[]): void {
    if (Array.isArray(value)) {
      const some: unknown[] = value.slice(0, SEARCHED_ROWS).filter(isRecord);
      if (scoreOf(some, request) >= 1.5) found.add(keys.join('.'));
      else for (const each of some.slice(0, 1)) search(each, keys);
    } else if (isRecord(value) && keys.length < 3) {
      for (const key in value) search(value[key], [...keys, key]);
    }
  }
  for (const row of rows.filter(isRecord)) search(row, []);
  return [...found];
}

/** Turns the text of rows into cells. */
class RowMaker {
  readonly flattener = new Flattener();
  readonly #countsItems: boolean;
  #items = 0;
  #rows = 0;

  constructor({ countsItems }: { countsItems: boolean }) {
    this.#countsItems = countsItems;
  }

  batchOf(items: readonly PlacedItem[]): Batch {
    const batch: Required<Batch> = { rows: [], lines: [], faults: [] };
    for (const item of items) {
      const line = this.#countsItems ? ++this.#items : item.line;
      const value = parsed(item.text);
      if (typeof value !== 'object' || value === null) {
        batch.faults.push({ line, cause: 'the row is not a valid JSON object or array' });
        continue;
      }
      const cells = isRecord(value) ? this.#cellsOf(value, item) : (value as unknown[]).map(cellOf);
      if (isRecord(value) ? this.flattener.hadValues : !isBlank(cells)) {
        batch.rows.push(cells);
        batch.lines.push(line);
      } else if (/\[\s*\{\s*"/.test(item.text)) {
        const cause = 'the row has no values, only a list of other rows, which --list can name';
        batch.faults.push({ line, cause });
      }
    }
    this.#rows += batch.rows.length;
    if (this.#rows >= SAMPLE_ROWS) this.flattener.close();
    return batch;
  }

  #cellsOf(row: Record<string, unknown>, { key, parent }: PlacedItem): string[] {
    const cells = this.flattener.cellsOf(row);
    if (key !== undefined) this.flattener.add(cells, 'key' in row ? 'parent.key' : 'key', key);
    for (const [name, text] of parent ?? []) this.flattener.add(cells, name, text);
    return cells;
  }
}

/** JSON and JSON Lines, whose rows are objects or arrays. `sample` is how the text begins. */
export async function jsonSource(
  sample: string,
  chunks: AsyncGenerator<string>,
  request: SourceRequest,
): Promise<Source> {
  const { list } = request.flags;
  const needsSurvey = list === undefined && /^\s*\{/.test(sample);
  const [wanted, text] = needsSurvey
    ? await surveyed(chunks, request)
    : [{ pattern: list ?? TOP }, chunks];
  const isLines = wanted.pattern === TOP && isJsonLines(sample);
  // Where all is on one line, its number would tell nothing.
  const countsItems = !isLines && !sample.trim().includes('\n');
  const maker = new RowMaker({ countsItems });

  function noteInnerLists(items: readonly PlacedItem[]): void {
    const rows = items.slice(0, SEARCHED_ROWS).map((item) => parsed(item.text));
    const paths = innerLists(rows, request).map((path) => [...(wanted.like ?? []), path].join('.'));
    if (!paths.length) return;
    request.note(
      `the rows have lists of their own, which are not read; --list reads one instead: ${listedPaths(paths)}`,
    );
  }

  async function* batches(): AsyncGenerator<Batch> {
    let isSearched = list !== undefined;
    for await (const items of isLines ? linesOf(text) : itemsOf(text, wanted, request)) {
      if (!isSearched) noteInnerLists(items);
      isSearched ||= items.length > 0;
      yield maker.batchOf(items);
    }
  }

  const listName = wanted.like?.join('.') ?? list;
  return {
    description: (isLines ? 'JSON Lines' : 'JSON') + (listName ? `, list ${quote(listName)}` : ''),
    unit: countsItems ? 'item' : 'line',
    headers: maker.flattener.headers,
    lateHeader: () => maker.flattener.lateKey,
    usesPoint: true,
    layoutAdvice: needsSurvey
      ? "if the rows are elsewhere in the file, --list names their list, and --list '*' reads an object of rows"
      : undefined,
    batches: batches(),
  };
}
