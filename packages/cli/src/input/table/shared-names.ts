import { quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../run/errors.js';
import type { Condition } from '../values/conditions.js';
import { RowFilter } from './filter.js';
import { hasColumns, listed, type Table } from './table.js';

const SIDE = /^([ab])\.(.+)$/is;

/** A name without the `a.` or `b.` that says which file it is for. */
export function withoutSide(name: string): string {
  return name.replace(SIDE, '$2');
}

/**
 * The columns that flags name over all the files and sheets of a run. Each table may lack some,
 * but a name that fits none is a fault.
 */
export class SharedNames {
  /** For each flag with its name, the fault if no table has it; `undefined` once one has. */
  readonly #faults = new Map<string, string | undefined>();
  #isExcused = false;

  /**
   * The name as one table knows it; `undefined` if it is for other tables. `side` is the table's
   * letter in a command of two files, where `a.who` is the column `who` of the first alone.
   */
  nameIn(table: Table, flag: string, name: string, side?: string): string | undefined {
    const [, letter = '', bare = ''] = (side && SIDE.exec(name)) || [];
    const isOwn = letter.toLowerCase() === side;
    // `join` prints such names, so a file may have them as they are.
    const own = hasColumns(table, name) || !isOwn ? name : bare;
    const key = `${flag} ${name}`;
    if (hasColumns(table, own) || !table.isOneOfMany) {
      this.#faults.set(key, undefined);
      return own;
    }
    if (!this.#faults.has(key) || this.#faults.get(key)) {
      const start = this.#faults.get(key) ?? `${flag}: no column ${quote(name)}`;
      this.#faults.set(
        key,
        `${start}${this.#faults.has(key) ? ', or' : ''} among ${listed(table.columns)}`,
      );
    }
    return undefined;
  }

  /** The conditions that are for one table, with the names that it knows. */
  conditionsIn(
    table: Table,
    flag: string,
    conditions: readonly Condition[] = [],
    side?: string,
  ): Condition[] {
    return conditions.flatMap((condition) => {
      const column = this.nameIn(table, flag, condition.column, side);
      return column === undefined ? [] : { ...condition, column };
    });
  }

  /** What `--where` asks of one table, if anything. */
  filterOf(table: Table, side?: string): RowFilter | undefined {
    const own = (table.flags.where ?? []).flatMap((condition) => {
      const found = this.conditionsIn(table, '--where', [condition], side);
      if (!found.length && !(side && SIDE.test(condition.column)))
        table.note(`it has no column ${condition.column}, so that --where leaves out none of it`);
      return found;
    });
    return own.length ? new RowFilter(table, '--where', own) : undefined;
  }

  /** Takes note of a table with no rows and no header, which might have had any column. */
  excuseAll(): void {
    this.#isExcused = true;
  }

  /** Refuses a name that no table has had. */
  expectAllFound(): void {
    if (this.#isExcused) return;
    for (const fault of this.#faults.values()) if (fault) throw new InputError(fault);
  }
}
