import type { GapOptions, IntervalSet, IntervalSetJSON, SetLike } from '@spanwise/interval-set';
import {
  CUTS,
  cutsFromJSON,
  cutsOf,
  rangesOf,
  readOperand,
  toIntervalSet,
  type Cuts,
} from '@spanwise/interval-set/internal';
import {
  integers,
  type Domain,
  type DomainOptions,
  type RangeLike,
  type Relation,
} from '@spanwise/range-core';
import {
  attempt,
  exact,
  expectArgument,
  expectCount,
  functionOf,
  optionsOf,
} from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import {
  countedStride,
  positive,
  sequence,
  take,
  valuesOf,
} from '@spanwise/range-core/internal/iteration';
import {
  between,
  cut,
  keyOf,
  type Bounds,
  type Key,
  type KeyedDomain,
  type Stride,
} from '@spanwise/range-core/internal/model';
import { boundsOf } from '@spanwise/range-core/internal/ranges';
import { RangeExtd } from '@spanwise/range-extd';
import { parseDomain, toRangeExtd } from '@spanwise/range-extd/internal';
import { domainOfItems, readArgument, readItems } from './items.js';
import { readList, writeList } from './list-text.js';
import { closed, firstPassing, Members } from './members.js';

/** The argument of an operation: a sparse range, a set, a range or a single value. */
export type SparseLike<T> = SparseRange<T> | SetLike<T> | T;

/** What `SparseRange.toJSON` gives. */
export interface SparseRangeJSON extends Omit<IntervalSetJSON, 'type'> {
  readonly type: 'SparseRange';
}

const SHOWN_CHARACTERS = 1000;

/** An immutable range with gaps, seen value by value. */
export class SparseRange<T> implements Iterable<T> {
  readonly [CUTS]: Cuts;
  #upwards: Members | undefined;
  #downwards: Members | undefined;

  /** The same as `SparseRange.from(items, options)`; empty by default. */
  constructor(items: Iterable<RangeLike<T> | T> = [], options?: DomainOptions<T>) {
    this[CUTS] = readItems(chosenDomain(optionsOf(options).domain), items);
  }

  /** Values, ranges and half-open pairs, in any order. Numbers are integers by default. */
  static from<T>(
    this: void,
    items: Iterable<RangeLike<T> | T>,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    expectArgument(items !== undefined, 'an iterable', items);
    return new SparseRange(items, options);
  }

  /** Reads a list such as `1-3, 5, 9-`. The default domain is `integers`. */
  static parse<T = number>(this: void, text: string, options?: DomainOptions<T>): SparseRange<T> {
    return fromSet(toIntervalSet(readList(listDomain(options), text)));
  }

  /** Like `parse`, but gives `undefined` for text that it refuses. */
  static tryParse<T = number>(
    this: void,
    text: string,
    options?: DomainOptions<T>,
  ): SparseRange<T> | undefined {
    listDomain(options);
    return attempt(() => SparseRange.parse(text, options));
  }

  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  static fromJSON<T = unknown>(
    this: void,
    json: unknown,
    options?: DomainOptions<T>,
  ): SparseRange<T> {
    return fromSet(toIntervalSet(cutsFromJSON(json, 'SparseRange', options)));
  }

  /** The domain of the members. */
  get domain(): Domain<T> {
    return this[CUTS].domain;
  }

  /** How many values there are. Refused in a dense domain. */
  get size(): number {
    return exact(this.#members(false).count);
  }

  /** The total length in a dense domain; the count of members in a discrete one. */
  get measure(): number {
    return this.toIntervalSet().measure;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return this[CUTS].length === 0;
  }

  /** The least member, if there is one. */
  get min(): T | undefined {
    return this.toIntervalSet().min;
  }

  /** The greatest member, if there is one. */
  get max(): T | undefined {
    return this.toIntervalSet().max;
  }

  /** Whether the value is a member. */
  has(value: T): boolean {
    return this.toIntervalSet().has(value);
  }

  /** Whether the value lies between the first and the last end, member or not. */
  covers(value: T): boolean {
    return this.span().covers(value);
  }

  /** The member at an index; a negative one counts from the last. */
  at(index: number): T | undefined {
    expectArgument(Number.isSafeInteger(index), 'a whole index', index);
    const key = index < 0 ? this.#members(true).at(-index - 1) : this.#members(false).at(index + 0);
    return key === undefined ? key : (this[CUTS].domain.fromKey(key) as T);
  }

  /** The index of a member, or -1. */
  indexOf(value: T): number {
    const members = this.#members(false);
    return this.has(value) ? members.indexOf(keyOf(this[CUTS].domain, value)) : -1;
  }

  /** The least member that passes a test which every greater member passes too. */
  bsearch(test: (value: T) => boolean): T | undefined {
    functionOf(test);
    const ranges = this.ranges();
    const first = firstPassing(ranges.length, (i) => ranges[i].bsearch(test) !== undefined);
    return ranges.at(first)?.bsearch(test);
  }

  /** The member nearest to the value; of two as near, the lesser. */
  clamp(value: T): T {
    const set = this.toIntervalSet();
    if (set.has(value) || !this.covers(value)) return this.span().clamp(value);
    const sides = [RangeExtd.atMost(value, this), RangeExtd.atLeast(value, this)];
    const [below, above] = sides.map((side) => set.intersection(side).span().clamp(value));
    const distance = (from: T, to: T): number => RangeExtd.closedOpen(from, to, this).measure;
    return distance(below, value) <= distance(value, above) ? below : above;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.step(1)[Symbol.iterator]();
  }

  /** Every `by`th member, counted across the gaps, lazily. */
  step(by: number): Iterable<T> {
    return this.#values(this.#members(false), by);
  }

  /** The members from last to first, lazily. */
  reversed(): Iterable<T> {
    return this.#values(this.#members(true), 1);
  }

  /** The first `count` members. */
  first(count = 1): T[] {
    return take(this, count);
  }

  /** The last `count` members, in ascending order. */
  last(count = 1): T[] {
    return take(this.reversed(), count).reverse();
  }

  /** All the members. Refused past 10,000,000. */
  toArray(): T[] {
    expectCount(this.size);
    return [...this];
  }

  /** The members in groups of `size`, lazily. The last may be smaller. */
  chunks(size: number): Iterable<SparseRange<T>> {
    const members = this.#members(false);
    const starts = this.#stride(members, size);
    const { domain } = this[CUTS];
    return sequence((index) => {
      const from = starts.at(index);
      if (from === undefined) return undefined;
      const to = starts.at(index + 1) ?? Infinity;
      return this.intersection(toRangeExtd<T>(between(domain, cut(from, 0), cut(to, 0))));
    });
  }

  /** The members in groups, a new one beginning at each point. Empty groups are left out. */
  splitAt(points: Iterable<T>): SparseRange<T>[] {
    const pieces = this.span()
      .splitAt(points)
      .map((piece) => this.intersection(piece));
    return pieces.filter((piece) => !piece.isEmpty);
  }

  /** The unbroken runs in ascending order; in a discrete domain, with both ends included. */
  ranges(): RangeExtd<T>[] {
    return Array.from(rangesOf(this[CUTS]), (bounds) => toRangeExtd(closed(bounds)));
  }

  /** The run that has the value, if there is one. */
  rangeContaining(value: T): RangeExtd<T> | undefined {
    const range = this.toIntervalSet().rangeContaining(value);
    return range && asRun(range);
  }

  /** The least range that encloses every member. */
  span(): RangeExtd<T> {
    return asRun(this.toIntervalSet().span());
  }

  /** The first gap that is large enough, cut to begin no earlier than `from`. It may be endless. */
  firstGap(options?: GapOptions<T>): RangeExtd<T> | undefined {
    const { from } = optionsOf(options);
    const domain = domainOfItems(this[CUTS].domain, from === undefined ? [] : [from]);
    const set = toIntervalSet<T>(readOperand(domain, this));
    const gap = set.firstGap(options);
    return gap && asRun(gap);
  }

  /** The same members as a set of ranges. */
  toIntervalSet(): IntervalSet<T> {
    return toIntervalSet(this[CUTS]);
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: SparseLike<T>): boolean {
    return this.toIntervalSet().isSubsetOf(this.#read(other));
  }

  /** Whether every member of `other` is one of this. */
  isSupersetOf(other: SparseLike<T>): boolean {
    return this.toIntervalSet().isSupersetOf(this.#read(other));
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: SparseLike<T>): boolean {
    return this.toIntervalSet().isProperSubsetOf(this.#read(other));
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: SparseLike<T>): boolean {
    return this.toIntervalSet().isProperSupersetOf(this.#read(other));
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: SparseLike<T>): boolean {
    return !this.overlaps(other);
  }

  /** Whether there is a common member. */
  overlaps(other: SparseLike<T>): boolean {
    return this.toIntervalSet().overlaps(this.#read(other));
  }

  /** Whether one of the two ends just where the other begins. */
  isAdjacentTo(other: SparseLike<T>): boolean {
    return this.toIntervalSet().isAdjacentTo(this.#read(other));
  }

  /** Whether the members are the same. */
  equals(other: SparseLike<T>): boolean {
    return this.toIntervalSet().equals(cutsOf(other) ? (other as SetLike<T>) : this.#read(other));
  }

  /** Which of Allen's 13 relations the span of this has to the span of `other`. */
  relationTo(other: SparseLike<T>): Relation {
    return this.span().relationTo(this.#read(other).span());
  }

  /** The members of either. */
  union(other: SparseLike<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().union(this.#read(other)));
  }

  /** The members of both. */
  intersection(other: SparseLike<T>): SparseRange<T> {
    const theirs = this.#read(other);
    // A single range is looked up rather than swept, which keeps `chunks` linear.
    return fromSet(this.toIntervalSet().intersection(theirs.size === 1 ? theirs.span() : theirs));
  }

  /** The members that are not in `other`. */
  difference(other: SparseLike<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().difference(this.#read(other)));
  }

  /** The members of just one of the two. */
  symmetricDifference(other: SparseLike<T>): SparseRange<T> {
    return fromSet(this.toIntervalSet().symmetricDifference(this.#read(other)));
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
  gaps(within?: SparseLike<T>): SparseRange<T> {
    return fromSet(
      this.toIntervalSet().gaps(within === undefined ? undefined : this.#read(within)),
    );
  }

  /** Every member moved by an amount. */
  shift(by: number | bigint): SparseRange<T> {
    return fromSet(this.toIntervalSet().shift(by));
  }

  /** Each run widened. Negative amounts narrow, and may remove a run. */
  buffer(left: number | bigint, right?: number | bigint): SparseRange<T> {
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
  toString(): string {
    return writeList(this[CUTS]);
  }

  /** The members as data that `fromJSON` reads. */
  toJSON(): SparseRangeJSON {
    return { ...this.toIntervalSet().toJSON(), type: 'SparseRange' };
  }

  [INSPECT](): string {
    const text = this.toString();
    const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
    return `SparseRange<${this.domain.name}> {${shown}}`;
  }

  #read(other: unknown): IntervalSet<T> {
    return toIntervalSet(readArgument(this[CUTS].domain, other));
  }

  #members(isReversed: boolean): Members {
    if (isReversed) return (this.#downwards ??= new Members(this[CUTS], true));
    return (this.#upwards ??= new Members(this[CUTS], false));
  }

  #stride(members: Members, by: number): Stride {
    // Refuses at once if there is no member to start from.
    members.at(0);
    return countedStride(members.count, positive(by), (index) => members.at(index) as Key);
  }

  #values(members: Members, by: number): Iterable<T> {
    return valuesOf(this[CUTS], this.#stride(members, by));
  }
}

function fromSet<T>(set: IntervalSet<T>): SparseRange<T> {
  return new SparseRange<T>(set);
}

function asRun<T>(range: RangeExtd<T>): RangeExtd<T> {
  return range.isEmpty ? range : toRangeExtd(closed(boundsOf(range) as Bounds));
}

function listDomain<T>(options: DomainOptions<T> | undefined): KeyedDomain {
  return parseDomain(optionsOf(options).domain, integers);
}
