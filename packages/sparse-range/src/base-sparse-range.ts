import type { GapOptions, IntervalSet, SetLike } from '@spanwise/interval-set';
import {
  boundsAt,
  closed,
  CUTS,
  cutsOf,
  rangesOf,
  readOperand,
  toIntervalSet,
  type CutList,
} from '@spanwise/interval-set/internal';
import type { Amount, Domain, RangeLike, Relation, ValueFor } from '@spanwise/range-core';
import { exact, expectArgument, functionOf, optionsOf } from '@spanwise/range-core/internal/checks';
import { JEST_FIELDS, unlistGetters } from '@spanwise/range-core/internal/formats';
import { take, valuesOf } from '@spanwise/range-core/internal/iteration';
import { keyOf, shownDomain, type Bounds, type Stride } from '@spanwise/range-core/internal/model';
import { boundsOf } from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { asOperand, domainOfItem } from './items.js';
import { firstPassing, listMembers, membersOf } from './members.js';
import type { SparseRange } from './sparse-range.js';

/** The argument of an operation: a sparse range, a set, a range or a single value. */
export type SparseLike<T> = SparseRange<T> | SetLike<T> | T;

/** The same, with any type of value that the domain of `T` takes. */
export type SparseFor<T> = SparseLike<T> | SparseLike<ValueFor<T>>;

/** What a `SparseRange` tells of its members: counting, finding, listing and comparing them. */
export abstract class BaseSparseRange<out T> implements Iterable<T> {
  /** Enumerable, so that deep equality sees it. */
  private readonly members: CutList;

  protected constructor(cuts: CutList) {
    this.members = cuts;
  }

  get [CUTS](): CutList {
    return this.members;
  }

  get [JEST_FIELDS](): string[] {
    return ['members'];
  }

  /** The domain of the members. */
  get domain(): Domain<T> {
    return shownDomain(this.members.domain);
  }

  /** How many values there are. Refused in a dense domain. */
  get size(): number {
    return exact(membersOf(this.members, 'up').count);
  }

  /** The total length in a dense domain; the count of members in a discrete one. */
  get measure(): number {
    return this.toIntervalSet().measure;
  }

  /** The count of members as a bigint, however large. Refused if dense or endless. */
  get exactMeasure(): bigint {
    return this.toIntervalSet().exactMeasure;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return this.members.length === 0;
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
  has(value: ValueFor<T>): boolean {
    return this.toIntervalSet().has(value);
  }

  /** Whether the value lies between the first and the last end, member or not. */
  covers(value: ValueFor<T>): boolean {
    return this.span().covers(value);
  }

  /** The member at an index; a negative one counts from the last. */
  at(index: number): T | undefined {
    expectArgument(Number.isSafeInteger(index), 'a whole index', index);
    // Adding zero turns -0 into 0.
    const key =
      index < 0
        ? membersOf(this.members, 'down').at(-index - 1)
        : membersOf(this.members, 'up').at(index + 0);
    return key === undefined ? key : (this.members.domain.fromKey(key) as T);
  }

  /** The index of a member, or -1. */
  indexOf(value: ValueFor<T>): number {
    const members = membersOf(this.members, 'up');
    return this.has(value) ? members.indexOf(keyOf(this.members.domain, value)) : -1;
  }

  /** The least member that passes a test which every greater member passes too. */
  bsearch(test: (value: T) => boolean): T | undefined {
    functionOf(test);
    const cuts = this.members;
    const count = cuts.length / 2;
    const searchIn = (run: number): T | undefined =>
      toRangeExtd<T>(closed(boundsAt(cuts, 2 * run))).bsearch(test);
    const first = firstPassing(count, (run) => searchIn(run) !== undefined);
    return first < count ? searchIn(first) : undefined;
  }

  /** The member nearest to the value; of two as near, the lesser. */
  clamp(value: ValueFor<T>): T {
    return (this.nearest(value) ?? this.span()).clamp(value);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.step(1)[Symbol.iterator]();
  }

  /** Every `by`th member, counted across the gaps, lazily. */
  step(by: number): Iterable<T> {
    return valuesOf(this.members, this.everyNth(by));
  }

  /** The members from last to first, lazily. */
  reversed(): Iterable<T> {
    return valuesOf(this.members, membersOf(this.members, 'down').everyNth(1));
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
    return listMembers(this.members);
  }

  /** The unbroken runs in ascending order; in a discrete domain, with both ends included. */
  ranges(): RangeExtd<T>[] {
    return Array.from(rangesOf(this.members), (bounds) => toRangeExtd(closed(bounds)));
  }

  /** The run that has the value, if there is one. */
  rangeContaining(value: ValueFor<T>): RangeExtd<T> | undefined {
    const range = this.toIntervalSet().rangeContaining(value);
    return range && asRun(range);
  }

  /** The least range that encloses every member. */
  span(): RangeExtd<T> {
    return asRun(this.toIntervalSet().span());
  }

  /** The first gap that is large enough, cut to begin no earlier than `from`. It may be endless. */
  firstGap(options?: GapOptions<T>): RangeExtd<T> | undefined {
    const gap = this.setFor(optionsOf(options).from).firstGap(options);
    return gap && asRun(gap);
  }

  /** The run that has the value, or else the closest; the earlier of two as close. */
  nearest(value: ValueFor<T>): RangeExtd<T> | undefined {
    const range = this.setFor(value).nearest(value);
    return range && asRun(range);
  }

  /**
   * The first place by which that many members have passed since `from`, so one past the last of
   * them, or `undefined` if there are too few. A negative amount goes back.
   */
  advance(from: ValueFor<T>, amount: Amount<T>): T | undefined {
    return this.setFor(from).advance(from, amount);
  }

  /** The runs as half-open pairs, as `from` takes them. Refused where `IntervalSet.toPairs` is. */
  toPairs(): [begin: T, end: T][] {
    return this.toIntervalSet().toPairs();
  }

  /** The members as a multirange for PostgreSQL. node-postgres calls this on a query's parameters. */
  toPostgres(): string {
    return this.toIntervalSet().toPostgres();
  }

  /** The same members as a set of ranges. */
  toIntervalSet(): IntervalSet<T> {
    return toIntervalSet(this.members);
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: SparseFor<T>): boolean {
    return this.toIntervalSet().isSubsetOf(this.read(other));
  }

  /** Whether every member of `other` is one of this. */
  isSupersetOf(other: SparseFor<T>): boolean {
    return this.toIntervalSet().isSupersetOf(this.read(other));
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: SparseFor<T>): boolean {
    return this.toIntervalSet().isProperSubsetOf(this.read(other));
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: SparseFor<T>): boolean {
    return this.toIntervalSet().isProperSupersetOf(this.read(other));
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: SparseFor<T>): boolean {
    return !this.overlaps(other);
  }

  /** Whether there is a common member. */
  overlaps(other: SparseFor<T>): boolean {
    return this.toIntervalSet().overlaps(this.read(other));
  }

  /** Whether one of the two ends just where the other begins. */
  isAdjacentTo(other: SparseFor<T>): boolean {
    return this.toIntervalSet().isAdjacentTo(this.read(other));
  }

  /** Whether the members are the same. */
  equals(other: SparseFor<T>): boolean {
    return this.toIntervalSet().equals(this.read(other));
  }

  /** Which of Allen's 13 relations the span of this has to the span of `other`. */
  relationTo(other: SparseFor<T>): Relation {
    const operand = this.read(other);
    const cuts = cutsOf(operand);
    return this.span().relationTo(cuts ? toIntervalSet<T>(cuts).span() : (operand as RangeLike<T>));
  }

  /** A caller's argument as a set of ranges can take it. */
  protected read(other: unknown): SetLike<T> {
    return asOperand(this.members.domain, other);
  }

  /** The keys of every `by`th member. */
  protected everyNth(by: number): Stride {
    return membersOf(this.members, 'up').everyNth(by);
  }

  /** The members as a set, in the domain of a value if there is none yet. */
  private setFor(value: unknown): IntervalSet<T> {
    const { domain } = this.members;
    return toIntervalSet(
      readOperand(value === undefined ? domain : domainOfItem(domain, value), this),
    );
  }
}

unlistGetters(BaseSparseRange.prototype, ['size', 'measure', 'exactMeasure', 'min', 'max']);

function asRun<T>(range: RangeExtd<T>): RangeExtd<T> {
  return range.isEmpty ? range : toRangeExtd(closed(boundsOf(range) as Bounds));
}
