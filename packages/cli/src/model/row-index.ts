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

/** Up to so many are sorted by hand, since `sort` takes longer to start than that takes. */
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
  readonly #indexes = new Map<string, EndsIndex>();

  constructor(rows: HeldRows, { window, areInstants, areGrouped }: RowIndexOptions) {
    const places = new Map<string, number[]>();
    let emptyRows = 0;
    for (let i = 0; i < rows.size; i++) {
      if (!reaches(window, rows.beginAt(i), rows.endAt(i))) continue;
      const group = areGrouped ? rows.groups[i] : '';
      if (!areInstants && rows.beginAt(i) === rows.endAt(i)) emptyRows++;
      else if (!places.get(group)?.push(i)) places.set(group, [i]);
    }
    for (const [group, own] of places)
      this.#indexes.set(group, new EndsIndex(own, rows, { includesEnds: areInstants }));
    this.emptyRows = emptyRows;
  }

  overlapping(group: string, begin: number, end: number): number[] {
    return ascending(this.#indexes.get(group)?.overlapping(begin, end) ?? []);
  }

  containing(group: string, instant: number): number[] {
    return ascending(this.#indexes.get(group)?.containing(instant) ?? []);
  }
}
