import { reaches, type Pair } from './axis.js';
import type { HeldRows } from './held-rows.js';
import { RowIndex } from './row-index.js';

/** What the rows of one file of a join are. */
export interface Side {
  readonly holdsInstants: boolean;
  /** If not, each of its rows counts for every group. */
  readonly isGrouped: boolean;
}

/** How many searches or matches are made together. What they read must fit the cache. */
const AT_ONCE = 256;

/** The common part of a row of each file. Its fields are only declared, to spare setting them twice. */
export class Match {
  declare group: string;
  declare begin: number;
  declare end: number;
  /** The batch of the first file that has the row, and the row's place in it. */
  declare readonly rowsOfA: HeldRows;
  declare readonly a: number;
  /** The place of the other row among those that are held. */
  declare readonly b: number;

  constructor(rowsOfA: HeldRows, a: number, b: number) {
    this.group = rowsOfA.groupAt(a);
    this.begin = rowsOfA.beginAt(a);
    this.end = rowsOfA.endAt(a);
    this.rowsOfA = rowsOfA;
    this.a = a;
    this.b = b;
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
  /** The lists that prefetching works in. */
  readonly #scratch = new Float64Array(AT_ONCE);
  readonly #places = new Int32Array(AT_ONCE);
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
  *matchesOf(rows: HeldRows): Generator<Match[]> {
    for (let next = 0; next < rows.end;) {
      const matches: Match[] = [];
      this.#prefetchSearches(rows, next);
      next = this.#addMatches(rows, next, matches);
      this.#prefetchRows(matches);
      yield this.#cut(matches);
    }
  }

  /** Adds the matches of the rows from a place on, until there are enough. Returns where it stopped. */
  #addMatches(rows: HeldRows, from: number, matches: Match[]): number {
    let a = from;
    for (let searches = 0; a < rows.end; a = rows.after(a), searches++) {
      if (searches === AT_ONCE || matches.length >= AT_ONCE) break;
      const begin = rows.beginAt(a);
      const end = rows.endAt(a);
      if (!reaches(this.#window, begin, end)) continue;
      const found = this.#placesFor(rows.groupAt(a), begin, end);
      if (!found.length) this.unmatched++;
      for (const b of found) matches.push(new Match(rows, a, b));
    }
    return a;
  }

  /** An instant has one value as both ends. */
  #placesFor(group: string, begin: number, end: number): number[] {
    const window = this.#window;
    const key = this.#b.isGrouped ? group : '';
    if (this.#a.holdsInstants) return this.#index.containing(key, begin);
    if (begin === end) this.#emptyRows++;
    return this.#index.overlapping(key, Math.max(begin, window[0]), Math.min(end, window[1]));
  }

  #prefetchSearches(rows: HeldRows, from: number): void {
    let count = 0;
    for (let a = from; a < rows.end && count < AT_ONCE; a = rows.after(a))
      this.#scratch[count++] = rows.endAt(a);
    this.#index.prefetch(this.#scratch.subarray(0, count));
  }

  #prefetchRows(matches: readonly Match[]): void {
    const places = this.#places.subarray(0, matches.length);
    for (let i = 0; i < places.length; i++) places[i] = matches[i].b;
    this.held.prefetch(places);
  }

  /** Cuts matches to their rows of B. */
  #cut(matches: Match[]): Match[] {
    const { held } = this;
    const [from, to] = this.#window;
    const takesGroupOfB = this.#b.isGrouped && !this.#a.isGrouped;
    for (const match of matches) {
      match.begin = Math.max(match.begin, held.beginAt(match.b), from);
      match.end = Math.min(match.end, held.endAt(match.b), to);
      if (takesGroupOfB) match.group = held.groupAt(match.b);
    }
    return matches;
  }
}
