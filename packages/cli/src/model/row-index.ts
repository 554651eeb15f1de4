import { EndsIndex } from '@spanwise/interval-set/internal';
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

/** Up to so many are sorted or searched by hand, since `sort` or an index costs more to start. */
const FEW = 16;

function ascending(places: number[]): number[] {
  if (places.length > FEW) return places.sort((a, b) => a - b);
  for (let i = 1; i < places.length; i++) {
    const place = places[i];
    let at = i;
    for (; at > 0 && places[at - 1] > place; at--) places[at] = places[at - 1];
    places[at] = place;
  }
  return places;
}

/** Finds the places of the rows of a group that overlap a span or have an instant, in order. */
export class RowIndex {
  /** How many rows are spans of no length, which nothing overlaps. */
  readonly emptyRows: number;
  readonly #rows: HeldRows;
  /** A group of few rows has only their places. A file may have a group for every row. */
  readonly #groups: Map<string, EndsIndex | number[]>;

  constructor(rows: HeldRows, { window, areInstants, areGrouped }: RowIndexOptions) {
    const places = new Map<string, number[]>();
    let emptyRows = 0;
    for (let row = 0; row < rows.end; row = rows.after(row)) {
      if (!reaches(window, rows.beginAt(row), rows.endAt(row))) continue;
      const group = areGrouped ? rows.groupAt(row) : '';
      if (!areInstants && rows.beginAt(row) === rows.endAt(row)) emptyRows++;
      else if (!places.get(group)?.push(row)) places.set(group, [row]);
    }
    this.emptyRows = emptyRows;
    this.#rows = rows;
    this.#groups = places;
    for (const [group, own] of places) {
      if (own.length > FEW)
        this.#groups.set(group, new EndsIndex(own, rows, { includesEnds: areInstants }));
    }
  }

  /** Prepares searches up to some `ends`, which it overwrites. It helps only rows without groups. */
  prefetch(ends: Float64Array): void {
    const own = this.#groups.get('');
    if (own instanceof EndsIndex) own.prefetch(ends);
  }

  overlapping(group: string, begin: number, end: number): number[] {
    const own = this.#groups.get(group);
    if (!own || begin >= end) return [];
    if (!Array.isArray(own)) return ascending(own.overlapping(begin, end));
    return own.filter((row) =>
      reaches([begin, end], this.#rows.beginAt(row), this.#rows.endAt(row)),
    );
  }

  containing(group: string, instant: number): number[] {
    const own = this.#groups.get(group);
    if (!own) return [];
    if (!Array.isArray(own)) return ascending(own.containing(instant));
    return own.filter((row) => {
      const begin = this.#rows.beginAt(row);
      return begin === instant || (begin < instant && instant < this.#rows.endAt(row));
    });
  }
}
