import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../../run/errors.js';
import type { Condition } from '../values/conditions.js';
import type { Column } from './column.js';
import { plainName } from './groups.js';
import type { Row, RowTest } from './rows.js';
import { listed, namedColumns, type Table } from './table.js';

const LISTED_VALUES = 12;
const REMEMBERED_CELLS = 1000;

const fold = (text: string): string => plainName(text).toLowerCase();

/** One condition on one table, with what has been seen in its column. */
class ColumnTest {
  readonly columns: readonly Column[];
  readonly #table: Table;
  readonly #flag: string;
  readonly #condition: Condition;
  readonly #wanted: Set<string>;
  readonly #matched = new Set<string>();
  /** Whether each of the first different cells is one of the values. */
  readonly #seen = new Map<string, boolean>();

  constructor(table: Table, flag: string, condition: Condition) {
    this.columns = namedColumns(table, flag, condition.column);
    this.#table = table;
    this.#flag = flag;
    this.#condition = condition;
    this.#wanted = new Set([...condition.values, condition.whole].map(fold));
  }

  holdsFor(row: Row): boolean {
    const cell = row.joined(this.columns);
    return (this.#seen.get(cell) ?? this.#isWanted(cell)) !== this.#condition.isNegated;
  }

  noteUnmatched(): void {
    const { values, whole } = this.#condition;
    const unmatched = values.filter((value) => !this.#matched.has(fold(value)));
    if (!unmatched.length || !this.#seen.size || this.#matched.has(fold(whole))) return;
    const lacking = unmatched.map((value) => quote(value)).join(' or ');
    const present = [...this.#seen.keys()].slice(0, LISTED_VALUES).map((cell) => quote(cell));
    const more = this.#seen.size > LISTED_VALUES ? ' and others' : '';
    this.#table.note(
      `${this.#flag}: no row has ${lacking} in ${listed(this.columns)}, which has ${present.join(', ')}${more}`,
    );
  }

  #isWanted(cell: string): boolean {
    const folded = fold(cell);
    const isWanted = this.#wanted.has(folded);
    const fault = isWanted ? undefined : this.#table.source.faultOf?.(cell);
    if (fault) throw new RowError(fault);
    if (isWanted) this.#matched.add(folded);
    // A cell is a slice of a chunk of the file, and would keep the whole chunk in memory.
    if (this.#seen.size < REMEMBERED_CELLS) this.#seen.set(Buffer.from(cell).toString(), isWanted);
    return isWanted;
  }
}

/** The conditions of one flag on one table, all of which must hold. Letter case does not count. */
export class RowFilter implements RowTest {
  readonly columns: readonly Column[];
  readonly #tests: readonly ColumnTest[];

  constructor(table: Table, flag: string, conditions: readonly Condition[]) {
    this.#tests = conditions.map((condition) => new ColumnTest(table, flag, condition));
    this.columns = this.#tests.flatMap(({ columns }) => columns);
  }

  admits(row: Row): boolean {
    let isAdmitted = true;
    // Every test sees every row, so that each knows which values its column has.
    for (const test of this.#tests) if (!test.holdsFor(row)) isAdmitted = false;
    return isAdmitted;
  }

  /** Tells of the values that no row has, once all rows have been read. */
  note(): void {
    for (const test of this.#tests) test.noteUnmatched();
  }
}
