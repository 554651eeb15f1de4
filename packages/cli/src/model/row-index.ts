import { indexOfEnds, type EndsIndex } from '@spanwise/interval-set/internal';
import { reaches, type Pair } from './axis.js';
import type { HeldRows } from './held-rows.js';

/** How rows are looked for. */
export interface RowIndexOptions {
  /** Rows outside it are never found. */
  readonly window: Pair;
  readonly areInstants: boolean;
  /** If not, every row is in the group `''`. */
  readonly areGrouped: boolean;
}

const ascending = (places: number[]): number[] =>
  places.length > 1 ? places.sort((a, b) => a - b) : places;

/** Finds the places of the rows of a group that overlap a span or have an instant, in order. */
export class RowIndex {
  /** How many rows are spans of no length, which nothing overlaps. */
  readonly emptyRows: number;
  readonly #indexes = new Map<string, EndsIndex>();

  constructor(rows: HeldRows, { window, areInstants, areGrouped }: RowIndexOptions) {
    const places = new Map<string, number[]>();
    let emptyRows = 0;
    for (let i = 0; i < rows.size; i++) {
      if (!reaches(window, rows.beginAt(i), rows.endAt(i))) continue;
      if (!areInstants && rows.beginAt(i) === rows.endAt(i)) emptyRows++;
      const group = areGrouped ? rows.groups[i] : '';
      if (!places.get(group)?.push(i)) places.set(group, [i]);
    }
    const endsOf = (i: number): Pair => [rows.beginAt(i), rows.endAt(i)];
    for (const [group, own] of places)
      this.#indexes.set(group, indexOfEnds(own, endsOf, { includesEnds: areInstants }));
    this.emptyRows = emptyRows;
  }

  overlapping(group: string, begin: number, end: number): number[] {
    return ascending(this.#indexes.get(group)?.overlapping(begin, end) ?? []);
  }

  containing(group: string, instant: number): number[] {
    return ascending(this.#indexes.get(group)?.containing(instant) ?? []);
  }
}
