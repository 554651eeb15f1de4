import { IntervalIndex, RangeExtd } from '@spanwise/interval-set';
import { reaches, type Pair } from './axis.js';
import { addTo } from './groups.js';

/**
 * A span, with what is kept of its row. An instant has one value as both ends. It is a class because
 * once the first objects of a literal have lived long, V8 makes all later ones in its old heap.
 */
export class SpanRow {
  constructor(
    readonly group: string,
    readonly line: number,
    readonly begin: number,
    readonly end: number,
    readonly cells: readonly string[],
  ) {}
}

/** The common part of two rows. */
export interface RowPair {
  readonly group: string;
  readonly begin: number;
  readonly end: number;
  readonly a: SpanRow;
  readonly b: SpanRow;
}

/** Up to so many rows are searched one by one, since a file may have a group for every row. */
const FEW = 16;
/** How many pairs are handed on together. One row may have far more. */
const AT_ONCE = 1000;

/**
 * The rows of a file, known by their places. A join fetches them in no order, and waits for memory at
 * each pointer that it follows, so the fields of a row lie side by side and are no objects.
 */
export class HeldRows {
  /** For each row: its ends, its line, and where its texts begin and end. */
  readonly #numbers: number[] = [];
  /** For each row: its group, and then its cells. */
  readonly #texts: string[] = [];
  size = 0;

  add(begin: number, end: number, { group, line, cells }: Omit<SpanRow, 'begin' | 'end'>): void {
    const first = this.#texts.push(group) - 1;
    for (const cell of cells) this.#texts.push(cell);
    this.#numbers.push(begin, end, line, first, this.#texts.length);
    this.size++;
  }

  at(place: number): SpanRow {
    const [numbers, at] = [this.#numbers, 5 * place];
    const cells = this.#texts.slice(numbers[at + 3] + 1, numbers[at + 4]);
    const group = this.#texts[numbers[at + 3]];
    return new SpanRow(group, numbers[at + 2], numbers[at], numbers[at + 1], cells);
  }
}

/** The places of the rows of one group: as a list if they are few, or else in an index. */
type Places = number[] | IntervalIndex<number, number>;

function indexOf(held: HeldRows, places: number[]): Places {
  return IntervalIndex.from(places, (place): Pair | RangeExtd<number> => {
    const { begin, end } = held.at(place);
    return begin === end ? RangeExtd.closed(begin, end) : [begin, end];
  });
}

/** Those of some places whose rows overlap a span or an instant, in order. */
function meeting(held: HeldRows, places: Places, begin: number, end: number): number[] {
  const meets = (row: SpanRow): boolean =>
    row.begin === begin || (row.begin < begin ? begin < row.end : row.begin < end);
  if (Array.isArray(places)) return places.filter((place) => meets(held.at(place)));
  const found = begin === end ? places.containing(begin) : places.overlapping([begin, end]);
  return found.length > 1 ? found.sort((a, b) => a - b) : found;
}

/**
 * Makes the function that pairs rows of a file A with the held rows of a file B, within a window, and
 * gives the pairs a part at a time. As in `overlapJoin`, a row of no length is an instant, which pairs
 * with the spans that contain it. The rows of a file that is not grouped count for every group.
 */
export function pairerOf(
  held: HeldRows,
  [fileA, fileB]: readonly { readonly isGrouped: boolean }[],
  window: Pair,
  onUnpaired: () => void,
): (rows: readonly SpanRow[]) => Generator<RowPair[]> {
  const [from, to] = window;
  const groups = new Map<string, number[]>();
  for (let place = 0; place < held.size; place++) {
    const { group, begin, end } = held.at(place);
    if (reaches(window, begin, end)) addTo(groups, fileA.isGrouped ? group : '', place);
  }
  const indexes = new Map<string, Places>();
  for (const [group, places] of groups)
    if (places.length > FEW) indexes.set(group, indexOf(held, places));
  function pairOf([a, place]: [SpanRow, number]): RowPair {
    const b = held.at(place);
    const { group } = fileA.isGrouped ? a : b;
    return {
      group,
      begin: Math.max(a.begin, b.begin, from),
      end: Math.min(a.end, b.end, to),
      a,
      b,
    };
  }
  return function* (rows) {
    const found: [SpanRow, number][] = [];
    for (const a of rows.filter(({ begin, end }) => reaches(window, begin, end))) {
      const group = fileB.isGrouped ? a.group : '';
      const own = indexes.get(group) ?? groups.get(group) ?? [];
      const places = meeting(held, own, Math.max(a.begin, from), Math.min(a.end, to));
      if (!places.length) onUnpaired();
      for (const place of places) found.push([a, place]);
      if (found.length >= AT_ONCE) yield found.splice(0).map(pairOf);
    }
    yield found.map(pairOf);
  };
}
