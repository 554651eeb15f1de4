import { IntervalSet, type IntervalSetJSON, type SetLike } from '@spanwise/interval-set';
import { CUTS, cutsFromJSON, cutsOf, STORE, toIntervalSet } from '@spanwise/interval-set/internal';
import type { Amount, DomainOptions, RangeFor, RangeLike, ValueFor } from '@spanwise/range-core';
import { attempt, expectArgument, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { sequence } from '@spanwise/range-core/internal/iteration';
import { BELOW, between, cut } from '@spanwise/range-core/internal/model';
import {
  EQUALS,
  type Ends,
  type IfLiteral,
  type InDomain,
  type Uninferred,
  type Widened,
} from '@spanwise/range-core/internal/ranges';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { BaseSparseRange, type SparseFor, type SparseLike } from './base-sparse-range.js';
import { readItems, readParts } from './items.js';
import { readListRules, type SparseParseOptions } from './list/options.js';
import { readList } from './list/read-set.js';
import { writeList } from './list/write.js';

/** What `SparseRange.toJSON` gives. */
export interface SparseRangeJSON extends Omit<IntervalSetJSON, 'type'> {
  readonly type: 'SparseRange';
}

const SHOWN_CHARACTERS = 1000;

/** An immutable range with gaps, seen value by value. */
export class SparseRange<out T> extends BaseSparseRange<T> {
  /** The same as `SparseRange.from(items, options)`; empty by default. */
  constructor(
    items: Iterable<RangeFor<Uninferred<T>> | ValueFor<Uninferred<T>>>,
    options: InDomain<T>,
  );
  constructor(items?: Iterable<RangeLike<T> | T>, options?: DomainOptions<T>);
  constructor(items: Iterable<unknown> = [], options?: DomainOptions<T>) {
    super(readItems(chosenDomain(optionsOf(options).domain), items));
  }

  /** Values and ranges in any order, as values of the domain's type. */
  static from<T>(
    this: void,
    items: Iterable<RangeFor<Uninferred<T>> | ValueFor<Uninferred<T>>>,
    options: InDomain<T>,
  ): SparseRange<T>;
  /** Literals, and half-open pairs of them, in any order. */
  static from<T>(this: void, items: Iterable<Ends<T> | T> & IfLiteral<T>): SparseRange<Widened<T>>;
  /**
   * Values and ranges in any order. A pair and a `{ start, end }` are **half-open**. Numbers are
   * integers by default.
   *
   * @example
   * String(SparseRange.from([7, range(1, 3), 4])); // '1-4,7'
   * @throws `INVALID_VALUE` for a value that is not of the domain; `REVERSED_RANGE`.
   */
  static from<T>(
    this: void,
    items: Iterable<RangeLike<T> | T>,
    options?: DomainOptions<T>,
  ): SparseRange<T>;
  static from<T>(
    this: void,
    items: Iterable<RangeLike<T> | T>,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    expectArgument(items !== undefined, 'an iterable', items);
    return new SparseRange(items, options);
  }

  /** The members of any of the sparse ranges, sets, ranges or values, in one sweep. */
  static unionOf<T>(
    this: void,
    parts: Iterable<SparseLike<T>>,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    return fromSet(IntervalSet.unionOf(readParts(parts, options), options));
  }

  /** The members of all of them, in one sweep. Given none, every value. */
  static intersectionOf<T>(
    this: void,
    parts: Iterable<SparseLike<T>>,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    return fromSet(IntervalSet.intersectionOf(readParts(parts, options), options));
  }

  /**
   * Reads a list such as `1-3, 5, 9-`. The default domain is `integers`.
   *
   * @example
   * SparseRange.parse('-3, 5-', { min: 1, max: 6 }).toArray(); // [1, 2, 3, 5, 6]
   * SparseRange.parse('pp. 142--5', { abbreviated: true }).size; // 4
   * @throws `INVALID_TEXT`, `AMBIGUOUS`, `REVERSED_RANGE`, or `OUT_OF_RANGE` past `min` or `max`; each with its position.
   */
  static parse<T = number>(
    this: void,
    text: string,
    options?: SparseParseOptions<T>,
  ): SparseRange<T> {
    return fromSet(toIntervalSet(readList(readListRules(options), text)));
  }

  /** Like `parse`, but gives `undefined` for text that it refuses. */
  static tryParse<T = number>(
    this: void,
    text: string,
    options?: SparseParseOptions<T>,
  ): SparseRange<T> | undefined {
    const rules = readListRules(options);
    return attempt(() => fromSet(toIntervalSet<T>(readList(rules, text))));
  }

  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  static fromJSON<T = unknown>(
    this: void,
    json: unknown,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    return fromSet(toIntervalSet(cutsFromJSON(json, 'SparseRange', options)));
  }

  /** The members in groups of `size`, lazily. The last may be smaller. */
  chunks(size: number): Iterable<SparseRange<T>> {
    const starts = this.everyNth(size);
    const { domain } = this[CUTS];
    return sequence((index) => {
      const from = starts.at(index);
      if (from === undefined) return undefined;
      const to = starts.at(index + 1) ?? Infinity;
      return this.intersection(toRangeExtd<T>(between(domain, cut(from, BELOW), cut(to, BELOW))));
    });
  }

  /** The members in groups, a new one beginning at each point. Empty groups are left out. */
  splitAt(points: Iterable<ValueFor<T>>): SparseRange<T>[] {
    const pieces = this.span()
      .splitAt(points)
      .map((piece) => this.intersection(piece));
    return pieces.filter((piece) => !piece.isEmpty);
  }

  /** The members of either. */
  union(other: SparseFor<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().union(this.read(other)));
  }

  /** The members of both. */
  intersection(other: SparseFor<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().intersection(this.read(other)));
  }

  /** The members that are not in `other`. */
  difference(other: SparseFor<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().difference(this.read(other)));
  }

  /** The members of just one of the two. */
  symmetricDifference(other: SparseFor<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().symmetricDifference(this.read(other)));
  }

  /** All other values of the domain. */
  complement(): SparseRange<T> {
    return fromSet(this.toIntervalSet().complement());
  }

  /** The same with every finite end included. */
  closure(): SparseRange<T> {
    return fromSet(this.toIntervalSet().closure());
  }

  /** What is missing from `within`, or by default from between the members. */
  gaps(within?: SparseFor<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().gaps(within === undefined ? undefined : this.read(within)));
  }

  /** The same with runs joined across every gap that measures at most `upTo`. */
  closeGaps(upTo: Amount<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().closeGaps(upTo));
  }

  /** The same without its runs that measure less than `least`. */
  dropShorterThan(least: Amount<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().dropShorterThan(least));
  }

  /** Every member moved by an amount. */
  shift(by: Amount<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().shift(by));
  }

  /** Each run widened. Negative amounts narrow, and may remove a run. */
  buffer(left: Amount<T>, right?: Amount<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().buffer(left, right));
  }

  /** Every member moved by every one of the amounts. */
  convolve(amounts: SparseLike<number> | SparseLike<bigint>): SparseRange<T> {
    if (typeof amounts !== 'object') return this.shift(amounts);
    const ranges = cutsOf(amounts);
    return fromSet(
      this.toIntervalSet().convolve((ranges ? toIntervalSet(ranges) : amounts) as SetLike<number>),
    );
  }

  /** The list that `parse` reads: `1-3,5,9-`. */
  override toString(): string {
    return writeList(this[CUTS]);
  }

  /** The members as data that `fromJSON` reads. */
  toJSON(): SparseRangeJSON {
    return { ...this.toIntervalSet().toJSON(), type: 'SparseRange' };
  }

  [EQUALS](other: object): boolean {
    const isSparse = CUTS in other && !(STORE in other);
    return isSparse && this.equals(other as SparseRange<T>);
  }

  [INSPECT](): string {
    const text = this.toString();
    const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
    return `SparseRange<${this.domain.name}> {${shown}}`;
  }
}

function fromSet<T>(set: IntervalSet<T>): SparseRange<T> {
  return new SparseRange<T>(set);
}
