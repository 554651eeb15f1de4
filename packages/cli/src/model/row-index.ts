import { IntervalIndex } from '@spanwise/interval-set';
import { Range } from '@spanwise/range-core';

/** A row with a span, or with an instant as both of its ends. */
interface Placed {
  readonly group: string;
  readonly begin: number;
  readonly end: number;
}

/** Finds the rows of a group that overlap a span or have an instant, by their places in a list. */
export class RowIndex {
  readonly #indexes = new Map<string, IntervalIndex<number, number>>();

  /** Unless `areGrouped`, every row is in the group `''`. */
  constructor(
    rows: readonly Placed[],
    { areInstants, areGrouped }: { readonly areInstants: boolean; readonly areGrouped: boolean },
  ) {
    const places = new Map<string, number[]>();
    rows.forEach(({ group }, i) => {
      const key = areGrouped ? group : '';
      if (!places.get(key)?.push(i)) places.set(key, [i]);
    });
    const rangeOf = (i: number): Range<number> | [number, number] => {
      const { begin, end } = rows[i];
      return areInstants ? new Range(begin, end) : [begin, end];
    };
    for (const [group, own] of places) this.#indexes.set(group, IntervalIndex.from(own, rangeOf));
  }

  overlapping(group: string, begin: number, end: number): number[] {
    return ascending(this.#indexes.get(group)?.overlapping([begin, end]) ?? []);
  }

  containing(group: string, instant: number): number[] {
    return ascending(this.#indexes.get(group)?.containing(instant) ?? []);
  }
}

function ascending(places: number[]): number[] {
  return places.length > 1 ? places.sort((a, b) => a - b) : places;
}
