import { isBlank, type Cell } from '../cells.js';
import type { FoundList } from './lists.js';
import { cellOf, fieldsIn, isFields, type Fields } from './values.js';

const MAX_COLUMNS = 10_000;
const MAX_NESTING = 3;

/** Turns objects into cells. A key gets the next column when it is first seen. */
export class KeyColumns {
  readonly headers: string[] = [];
  /** The places of the columns that come from around the list. */
  readonly outer: number[] = [];
  /** The first key with a value that came too late to get a column. */
  lateKey: string | undefined;
  readonly #places = new Map<string, number>();
  /** The keys that lead to the value of each column. */
  readonly #paths: (readonly string[])[] = [];
  readonly #outerCells = new WeakMap<Fields, [name: string, cell: Cell][]>();
  #isClosed = false;

  /** The place of a column, which is added if it is new. */
  add(name: string, path = name.split('.')): number {
    if (!this.#places.has(name)) {
      this.#places.set(name, this.headers.push(name) - 1);
      this.#paths.push(path);
    }
    return this.#places.get(name) as number;
  }

  /** Gives no more keys a column, once the sample has been taken. */
  close(): void {
    this.#isClosed = true;
  }

  /** The cells of an object, with holes for the keys that it lacks; `undefined` if it has no values. */
  cellsOf(row: Fields, wanted?: readonly number[]): Cell[] | undefined {
    const cells = new Array<Cell>(wanted ? this.headers.length : 0);
    for (const column of wanted ?? []) {
      let value: unknown = row;
      for (const key of this.#paths[column]) value = fieldsIn(value)?.[key];
      cells[column] = cellOf(value ?? row[this.headers[column]]);
    }
    return !isBlank(cells) || this.#fill(cells, row, []) ? cells : undefined;
  }

  /** Adds the values from around a list to one of its rows, unless it has its own of that name. */
  addOuter(cells: Cell[], row: Fields, { keys, parents }: FoundList): void {
    const put = (name: string, cell: Cell): void => {
      const count = this.headers.length;
      this.#put(cells, name, [name], cell);
      if (this.headers.length > count) this.outer.push(count);
    };
    if (keys.length) put('key' in row ? 'parent.key' : 'key', keys.join('.'));
    for (const parent of parents)
      for (const [name, cell] of this.#plainValuesOf(parent)) put(name, cell);
  }

  #plainValuesOf(parent: Fields): [name: string, cell: Cell][] {
    let values = this.#outerCells.get(parent);
    if (!values) {
      const plain = Object.entries(parent).filter(([, value]) => typeof value !== 'object');
      // The zone of a whole file may stand among other facts about it, as `meta.timezone` does.
      const zones = Object.values(parent).flatMap((value) =>
        Object.entries(isFields(value) ? value : {}).filter(([key]) => /^time_?zone$/i.test(key)),
      );
      values = [...plain, ...(zones.length === 1 ? zones : [])]
        .slice(0, MAX_COLUMNS / 10)
        .map(([key, value]) => [`parent.${key}`, cellOf(value)]);
      this.#outerCells.set(parent, values);
    }
    return values;
  }

  #put(cells: Cell[], name: string, path: string[], cell: Cell): void {
    const isFull = this.#isClosed || this.headers.length >= MAX_COLUMNS;
    const column = isFull ? this.#places.get(name) : this.add(name, path);
    if (column === undefined) this.lateKey ??= cell === '' ? undefined : name;
    else if ((cells[column] ?? '') === '') cells[column] = cell;
  }

  /** Puts the values of an object into the cells, and returns whether it has any. */
  #fill(cells: Cell[], object: Fields, above: readonly string[]): boolean {
    const prefix = above.map((key) => `${key}.`).join('');
    let hasValues = false;
    for (const key in object) {
      const value = object[key];
      const path = [...above, key];
      const inner = path.length < MAX_NESTING && fieldsIn(value);
      if (inner) {
        hasValues = this.#fill(cells, inner, path) || hasValues;
        continue;
      }
      const cell = cellOf(value);
      hasValues ||= !isBlank([cell]);
      this.#put(cells, prefix + key, path, cell);
    }
    return hasValues;
  }
}
