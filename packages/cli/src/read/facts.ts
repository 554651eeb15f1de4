import { textOf } from '../open/cells.js';
import type { Amounts, Plan } from '../plan/plan.js';
import { RowError } from '../run/errors.js';
import { HOUR } from '../text/calendar.js';
import { detached } from '../text/remembering.js';
import { counted, quote } from '../text/wording.js';
import { foldedName, plainName } from '../values/conditions.js';
import type { Conventions } from '../values/conventions.js';
import { lengthReader, millisOf } from '../values/lengths.js';
import { numberIn, splitAmount } from '../values/numbers.js';
import type { Row } from '../values/row.js';
import { RowFilter } from './filter.js';
import type { Notes } from './notes.js';

/** What a command needs of a row, beside its span. */
export interface RowFacts {
  /** Its value of `--by`, or `''`. */
  readonly group: string;
  readonly line: number;
  /** The number of its label if the command asked for one, or else its line. */
  readonly tag: number;
  /** The cells of the columns that are kept. */
  readonly cells: readonly string[];
  /** Its amounts, of which an empty one is `NaN`. */
  readonly amounts: readonly number[];
}

/** The cells of a row of which no column is kept, or its amounts where none is asked for. */
export const NONE: readonly never[] = [];

/** The names of the groups of `--by`, over all the files of a run. */
export class GroupNames {
  readonly #ignoresCase: boolean;
  readonly #byCell = new Map<string, string>();
  readonly #byFoldedName = new Map<string, string>();
  #lookalikes: [string, string] | undefined;

  constructor(ignoresCase = false) {
    this.#ignoresCase = ignoresCase;
  }

  /** The group of a cell. Under `--ignore-case` it has the spelling that came first. */
  nameOf(cell: string): string {
    return this.#byCell.get(cell) ?? this.#add(detached(cell));
  }

  /** What to tell of names that may be meant as one, once all have been read. */
  notes(): string[] {
    const names = this.#lookalikes?.map((name) => quote(name)).join(' and ');
    return [
      ...(this.#byCell.has('') && this.#byCell.size > 1
        ? ['some rows have nothing in the column of groups, so they are a group of their own']
        : []),
      ...(names
        ? [`${names} differ only in case or in form, and are kept apart; --ignore-case joins them`]
        : []),
    ];
  }

  #add(cell: string): string {
    let name = plainName(cell);
    const earlier = this.#byFoldedName.get(foldedName(name));
    if (earlier === undefined) this.#byFoldedName.set(foldedName(name), name);
    else if (this.#ignoresCase) name = earlier;
    else if (earlier !== name) this.#lookalikes ??= [earlier, name];
    this.#byCell.set(cell, name);
    return name;
  }
}

/** What the sheets of one file have in common. It is filled in as they are read. */
export interface SharedFacts {
  /** The names of the kept cells, in their order. Those that a sheet lacks are empty. */
  readonly keptNames: string[];
  /** For each column of amounts: `hours`, a sign such as `$`, or nothing. */
  readonly units: string[];
}

/** What the facts of one table share with those of the other tables of a run. */
export interface FactSources {
  readonly groups: GroupNames;
  readonly shared: SharedFacts;
  readonly tagOf?: (label: string) => number;
}

/** Reads the facts of each row of one table, and tells the rows that are left out. */
export class FactReader {
  readonly #plan: Plan;
  readonly #groups: GroupNames;
  readonly #notes: Notes;
  readonly #tagOf: ((label: string) => number) | undefined;
  readonly #where: RowFilter;
  readonly #marks: RowFilter;
  readonly #keptIndices: number[];
  readonly #amounts: ((row: Row) => number)[];
  #blanks = 0;

  constructor(plan: Plan, conventions: Conventions, notes: Notes, run: FactSources) {
    const { keptNames, units } = run.shared;
    const indices: number[] = [];
    for (const { name, index } of new Set(plan.kept)) {
      // Two columns may have one header.
      const place = keptNames.findIndex((known, i) => known === name && !(i in indices));
      indices[place < 0 ? keptNames.push(name) - 1 : place] = index;
    }
    this.#plan = plan;
    this.#groups = run.groups;
    this.#notes = notes;
    this.#tagOf = run.tagOf;
    this.#where = new RowFilter('--where', plan.where);
    this.#marks = new RowFilter('', plan.marks);
    this.#keptIndices = Array.from(indices, (index: number | undefined) => index ?? -1);
    this.#amounts = plan.amounts.map((each, i) => this.#amountReader(each, conventions, units, i));
  }

  /** Whether `--where` keeps a row, and no mark of a calendar's leaves it out. */
  admits(row: Row): boolean {
    if (!this.#where.admits(row)) return false;
    if (this.#marks.admits(row)) return true;
    this.#notes.count(
      'marked',
      (rows) => `left out ${rows} marked as free or cancelled; --all-events counts the free ones`,
    );
    return false;
  }

  groupOf(row: Row): string {
    const { groups } = this.#plan;
    if (!groups.length) return '';
    const text =
      groups.length === 1 ? row.text(groups[0]) : groups.map((each) => row.text(each)).join(' / ');
    return this.#groups.nameOf(text);
  }

  read(row: Row): RowFacts {
    const { line } = row;
    const tag = this.#tagOf ? this.#tagOf(row.text(this.#plan.label)) : line;
    const amounts = this.#amounts.length ? this.#amounts.map((read) => read(row)) : NONE;
    const cells = this.#keptIndices.length ? this.#keptCells(row) : NONE;
    return { group: this.groupOf(row), line, tag, cells, amounts };
  }

  /** Adds what there is to tell once all rows have been read. */
  finish(): void {
    for (const note of this.#where.notes()) this.#notes.add(note);
    if (this.#blanks) this.#notes.add(`left out ${counted(this.#blanks, 'empty cell')}`);
  }

  #keptCells({ cells }: Row): string[] {
    const kept = this.#keptIndices.map((index) => (index < 0 ? '' : textOf(cells[index])));
    return this.#plan.sample.isPadded ? kept.map((cell) => cell.trim()) : kept;
  }

  /** Reads a column as durations, in hours, or as numbers that all have one sign or none. */
  #amountReader(
    { columns, lengths }: Amounts,
    conventions: Conventions,
    units: string[],
    place: number,
  ): (row: Row) => number {
    const readLength = lengths && lengthReader(lengths, conventions);
    function inUnit(amount: number, unit: string, text: string): number {
      if (unit && (units[place] ||= unit) !== unit)
        throw new RowError(`${quote(text)} is not in ${units[place]}, as earlier rows are`);
      return amount;
    }
    return (row) => {
      const cell = columns.length === 1 ? row.cell(columns[0]) : row.text(columns);
      if (cell === '' || cell === '-' || cell === '–' || cell === '—') {
        this.#blanks++;
        return NaN;
      }
      if (readLength) return inUnit(millisOf(readLength(cell)) / HOUR, 'hours', textOf(cell));
      const plain = numberIn(cell, conventions);
      if (plain !== undefined) return plain;
      const { number, mark } = splitAmount(textOf(cell));
      const amount = numberIn(number, conventions);
      if (amount === undefined) throw new RowError(`${quote(textOf(cell))} is not a number`);
      return inUnit(amount, mark, textOf(cell));
    };
  }
}
