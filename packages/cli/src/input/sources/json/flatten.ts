import { isRecord } from '@spanwise/range-core/internal/checks';

const MAX_COLUMNS = 10_000;
const MAX_NESTING = 3;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;
/** Python writes these words, which JSON does not have. */
const WORDS = new Map([
  ['NaN', 'null'],
  ['Infinity', '"Infinity"'],
  ['-Infinity', '"-Infinity"'],
]);

/** The value of some JSON; `undefined` if it is not valid. */
export function parsed(text: string): unknown {
  // A long id or a time in nanoseconds would be rounded as a number, so it is read as text.
  const exact = /\d{16}/.test(text)
    ? text.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token))
    : text;
  try {
    return JSON.parse(exact);
  } catch {
    const standard = exact.replace(STRING_OR_WORD, (token) => WORDS.get(token) ?? token);
    try {
      return JSON.parse(standard);
    } catch {
      return undefined;
    }
  }
}

/** A value as the text of a cell. A list of plain values is joined with commas. */
export function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint')
    return String(value);
  return Array.isArray(value) ? value.filter((each) => typeof each !== 'object').join(', ') : '';
}

/** Turns objects into rows. A key gets the next column when it is first seen. */
export class Flattener {
  readonly headers: string[] = [];
  /** Whether the object that was last flattened had any value, in a column or not. */
  hadValues = false;
  /** The first key with a value that came too late to get a column. */
  lateKey: string | undefined;
  readonly #columns = new Map<string, number>();
  #mostColumns = MAX_COLUMNS;

  /** The cells of an object, with holes for the keys that it lacks: there may be thousands. */
  cellsOf(row: Record<string, unknown>): string[] {
    const cells: string[] = [];
    this.hadValues = false;
    this.#fill(cells, row, '', 1);
    return cells;
  }

  /** Puts a value into a row under a name, unless the row has one of its own there. */
  add(cells: string[], name: string, text: string): void {
    let column = this.#columns.get(name);
    if (column === undefined && this.headers.length < this.#mostColumns)
      this.#columns.set(name, (column = this.headers.push(name) - 1));
    if (column !== undefined) cells[column] ||= text;
    else if (text) this.lateKey ??= name;
  }

  /** Gives no more keys a column, once the columns of the table have been chosen. */
  close(): void {
    this.#mostColumns = 0;
  }

  #fill(cells: string[], object: Record<string, unknown>, prefix: string, depth: number): void {
    for (const key in object) {
      const value = object[key];
      if (isRecord(value) && depth < MAX_NESTING) {
        this.#fill(cells, value, `${prefix}${key}.`, depth + 1);
        continue;
      }
      const text = cellOf(value);
      this.hadValues ||= text.trim() !== '';
      this.add(cells, prefix + key, text);
    }
  }
}
