import { reaches, type Pair } from './axis.js';
import type { HeldRows } from './held-rows.js';
import { RowIndex } from './row-index.js';

/** A row of the first file of a join. An instant has one value as both ends. */
interface Placed {
  readonly group: string;
  readonly begin: number;
  readonly end: number;
}

/** What the rows of one file of a join are. */
interface Side {
  readonly holdsInstants: boolean;
  /** If not, each of its rows counts for every group. */
  readonly isGrouped: boolean;
}

const MATCHES_AT_ONCE = 256;
const NONE: readonly string[] = [];

/** The common part of a row of each file. Its fields are only declared, to spare setting them twice. */
export class Match<Row extends Placed> {
  declare group: string;
  declare begin: number;
  declare end: number;
  declare readonly a: Row;
  /** The place of the other row among those that are held, and its cells. */
  declare readonly b: number;
  declare cellsOfB: readonly string[];

  constructor(a: Row, b: number) {
    this.group = a.group;
    this.begin = a.begin;
    this.end = a.end;
    this.a = a;
    this.b = b;
    this.cellsOfB = NONE;
  }
}

/** Pairs the rows of a file A, as they come, with the held rows of a file B. */
export class Matcher {
  /** How many rows of A lie in the window and have no pair. */
  unmatched = 0;
  readonly held: HeldRows;
  readonly #window: Pair;
  readonly #a: Side;
  readonly #b: Side;
  readonly #index: RowIndex;
  #emptyRows = 0;

  constructor(held: HeldRows, [a, b]: readonly Side[], window: Pair) {
    this.held = held;
    this.#window = window;
    this.#a = a;
    this.#b = b;
    this.#index = new RowIndex(held, {
      window,
      areInstants: b.holdsInstants,
      areGrouped: a.isGrouped,
    });
  }

  /** How many rows of each file are spans of no length, which nothing overlaps. */
  get emptyRows(): [a: number, b: number] {
    return [this.#emptyRows, this.#index.emptyRows];
  }

  /** The matches of some rows in order, a few hundred at a time. */
  *matchesOf<Row extends Placed>(rows: readonly Row[]): Generator<Match<Row>[]> {
    const matches: Match<Row>[] = [];
    for (const a of rows) {
      if (!reaches(this.#window, a.begin, a.end)) continue;
      const found = this.#placesFor(a);
      if (!found.length) this.unmatched++;
      for (const b of found) matches.push(new Match(a, b));
      if (matches.length >= MATCHES_AT_ONCE) yield this.#completed(matches.splice(0));
    }
    yield this.#completed(matches);
  }

  #placesFor({ group, begin, end }: Placed): number[] {
    const window = this.#window;
    const key = this.#b.isGrouped ? group : '';
    if (this.#a.holdsInstants) return this.#index.containing(key, begin);
    if (begin === end) this.#emptyRows++;
    return this.#index.overlapping(key, Math.max(begin, window[0]), Math.min(end, window[1]));
  }

  /** Fetched in loops of their own, the scattered rows of B load side by side. */
  #completed<Row extends Placed>(matches: Match<Row>[]): Match<Row>[] {
    const { held } = this;
    const [from, to] = this.#window;
    const takesGroupOfB = this.#b.isGrouped && !this.#a.isGrouped;
    for (const match of matches) {
      match.begin = Math.max(match.begin, held.beginAt(match.b), from);
      match.end = Math.min(match.end, held.endAt(match.b), to);
      if (takesGroupOfB) match.group = held.groups[match.b];
    }
    const cells = held.cellsAt(matches.map(({ b }) => b));
    matches.forEach((match, i) => (match.cellsOfB = cells[i]));
    return matches;
  }
}
