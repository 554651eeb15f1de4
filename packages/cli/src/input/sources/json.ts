import { isRecord } from '@spanwise/range-core/internal/checks';
import { itemsOf, type Item, type JsonLayout } from './json-items.js';
import { isBlank, type Batch, type Source, type SourceRequest } from './source.js';

const MAX_COLUMNS = 10_000;
const MAX_NESTING = 3;
const USUAL_LISTS = /^"(?:items|data|results?|rows|records|events|entries|values?)"$/i;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function parsed(text: string): unknown {
  // A long id or a time in nanoseconds would be rounded as a number, so it is read as text.
  const exact = /\d{16}/.test(text)
    ? text.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token))
    : text;
  try {
    return JSON.parse(exact);
  } catch {
    return undefined;
  }
}

const isListOfRows = (value: unknown): boolean => Array.isArray(value) && value.every(isRecord);

function layoutOf(sample: string): JsonLayout {
  const [first, ...more] = sample.trim().split('\n');
  const value = parsed(first);
  if (first.startsWith('[')) {
    const isRow = Array.isArray(value) && value.length > 0 && typeof value[0] !== 'object';
    return { kind: isRow ? 'lines' : 'array' };
  }
  // An object with nothing but lists is no row, but a page of rows.
  const isPage =
    isRecord(value) && Object.keys(value).length > 0 && Object.values(value).every(isListOfRows);
  if (value !== undefined && more.length && !isPage) return { kind: 'lines' };
  const lists = Array.from(
    sample.matchAll(/("[^"\\]{1,100}")\s*:\s*\[\s*\{/g),
    (match) => match[1],
  );
  const usual = lists.find((key) => USUAL_LISTS.test(key));
  const key = usual ?? (/^\}\s*\{/m.test(sample) ? undefined : lists.at(0));
  return key === undefined ? { kind: 'values' } : { kind: 'member', key };
}

function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? value.filter((each) => typeof each !== 'object').join(', ') : '';
}

/** Turns objects into rows. A key gets the next column when it is first seen. */
class Flattener {
  readonly headers: string[] = [];
  readonly #columns = new Map<string, number>();

  cellsOf(row: Record<string, unknown>): string[] {
    const cells = this.headers.map(() => '');
    this.#fill(cells, row, '', 1);
    return cells;
  }

  #fill(cells: string[], object: Record<string, unknown>, prefix: string, depth: number): void {
    for (const key in object) {
      const value = object[key];
      const name = prefix + key;
      if (isRecord(value) && depth < MAX_NESTING) {
        this.#fill(cells, value, `${name}.`, depth + 1);
        continue;
      }
      if (!this.#columns.has(name) && this.headers.length < MAX_COLUMNS)
        this.#columns.set(name, this.headers.push(name) - 1);
      const column = this.#columns.get(name);
      if (column !== undefined) cells[column] = cellOf(value);
    }
  }
}

/** JSON and JSON Lines, whose rows are objects or arrays. `sample` is how the text begins. */
export function jsonSource(
  sample: string,
  text: AsyncIterable<string>,
  { note }: SourceRequest,
): Source {
  const layout = layoutOf(sample);
  if (layout.kind === 'member') note(`the rows are taken from the list ${layout.key}`);
  // Where all is on one line, its number would tell nothing.
  const isOneLine = layout.kind !== 'lines' && !sample.trim().includes('\n');
  const flattener = new Flattener();
  let count = 0;

  function batchOf(items: readonly Item[]): Batch {
    const batch: Required<Batch> = { rows: [], lines: [], faults: [] };
    for (const item of items) {
      const line = isOneLine ? ++count : item.line;
      const value = parsed(item.text);
      if (typeof value !== 'object' || value === null) {
        batch.faults.push({ line, cause: 'the row is not a valid JSON object or array' });
        continue;
      }
      const cells = isRecord(value) ? flattener.cellsOf(value) : (value as unknown[]).map(cellOf);
      if (isBlank(cells)) {
        if (/\[\s*\{\s*"/.test(item.text))
          batch.faults.push({ line, cause: 'the row has no values, only a list of other rows' });
        continue;
      }
      batch.rows.push(cells);
      batch.lines.push(line);
    }
    return batch;
  }

  async function* batches(): AsyncGenerator<Batch> {
    for await (const items of itemsOf(text, layout)) yield batchOf(items);
  }

  return {
    description: layout.kind === 'lines' ? 'JSON Lines' : 'JSON',
    unit: isOneLine ? 'item' : 'line',
    headers: flattener.headers,
    usesPoint: true,
    batches: batches(),
  };
}
