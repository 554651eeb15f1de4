import { quote } from '@spanwise/range-core/internal/checks';
import { tell, type Io } from '../../run/io.js';
import type { InputFlags } from '../values/flags.js';
import type { Column } from './column.js';
import { hasColumns, namedColumns, type Table } from './table.js';

/** Text with the spaces and accents that look alike made alike. */
export function plainName(text: string): string {
  return text.normalize().replace(/[\u00a0\u2007\u202f]/g, ' ');
}

/** The columns of `--by`. Our own output has its groups under `by`, whatever they were called. */
export function groupColumns(table: Table, name: string, flag = '--by'): Column[] {
  const isOwnOutput = !hasColumns(table, name) && table.columns[0]?.name === 'by';
  return namedColumns(table, flag, isOwnOutput ? 'by' : name);
}

/** The names of the groups of `--by`, over all the files of a run. */
export class GroupNames {
  readonly #ignoresCase: boolean;
  readonly #byCell = new Map<string, string>();
  readonly #byLowerCase = new Map<string, string>();
  #lookalikes: [string, string] | undefined;

  constructor({ ignoreCase = false }: InputFlags) {
    this.#ignoresCase = ignoreCase;
  }

  /** The group of a cell. Under `--ignore-case` it has the spelling that came first. */
  nameOf(cell: string): string {
    return this.#byCell.get(cell) ?? this.#add(cell);
  }

  /** Tells of names that may be meant as one, once all have been read. */
  noteDoubts(io: Io): void {
    if (this.#byCell.has('') && this.#byCell.size > 1)
      tell(io, 'some rows have nothing in the column of groups, so they are a group of their own');
    if (!this.#lookalikes) return;
    const names = this.#lookalikes.map((name) => quote(name)).join(' and ');
    tell(io, `${names} differ only in case, and are kept apart; --ignore-case joins them`);
  }

  #add(slice: string): string {
    // A cell is a slice of a chunk of the file, and would keep the whole chunk in memory.
    const cell = Buffer.from(slice).toString();
    let name = plainName(cell);
    const earlier = this.#byLowerCase.get(name.toLowerCase());
    if (earlier === undefined) this.#byLowerCase.set(name.toLowerCase(), name);
    else if (this.#ignoresCase) name = earlier;
    else if (earlier !== name) this.#lookalikes ??= [earlier, name];
    this.#byCell.set(cell, name);
    return name;
  }
}

/** Names in order, with numbers in them counted as numbers. */
export function sortedNames(names: Iterable<string>): string[] {
  const list = [...new Set(names)];
  // A collator takes a while to make.
  return list.length > 1 ? list.sort(new Intl.Collator('en', { numeric: true }).compare) : list;
}

/** Groups in the order of their names. */
export function sortedGroups<V>(groups: ReadonlyMap<string, V>): [string, V][] {
  return sortedNames(groups.keys()).map((name) => [name, groups.get(name) as V]);
}
