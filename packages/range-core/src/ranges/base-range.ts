import { refuse } from '../checks/errors.js';
import { functionOf } from '../checks/guards.js';
import { expectCount, listOf } from '../checks/limits.js';
import { settleDomain, unset } from '../domains/default.js';
import { INSPECT } from '../formats/inspect.js';
import { writeInterval } from '../formats/print.js';
import { boundsToJSON, type RangeJSON } from '../formats/to-json.js';
import { between, isEmpty, type Bounds } from '../model/bounds.js';
import { BELOW, cut, type Key } from '../model/cut.js';
import { canMix, keyOf, memberKeyOf, shownDomain, type Domain } from '../model/domain.js';
import { expectAmount, positive } from '../model/iteration/amount.js';
import { search } from '../model/iteration/bsearch.js';
import { chunkFinder, splitBounds } from '../model/iteration/pieces.js';
import {
  maxKeyOf,
  measureOf,
  minKeyOf,
  reverseStrideOf,
  sequence,
  sizeOf,
  strideOf,
  take,
  valuesOf,
} from '../model/iteration/walks.js';
import { compareCuts, moveCut } from '../model/order.js';
import {
  adjoins,
  compareBounds,
  enclose,
  encloses,
  intersect,
  liesBetween,
  relate,
  type Relation,
} from '../model/relations.js';
import { align, BOUNDS, boundsOf, inDomain, readRange } from './read-range.js';

/** An end beyond all values: the type of `POSITIVE_INFINITY` and `NEGATIVE_INFINITY`. */
export type Infinite = number & { readonly brand: 'Infinite' };

/** Wherever a range is expected: a `Range`, a `RangeExtd`, or a half-open pair. */
export type RangeLike<T> = BaseRange<T> | readonly [begin: T | Infinite, end: T | Infinite];

/** All that `Range` and `RangeExtd` have in common. */
export abstract class BaseRange<T> implements Iterable<T> {
  declare readonly [BOUNDS]: Bounds;

  protected constructor(bounds: Bounds) {
    this[BOUNDS] = bounds;
  }

  /** A range of this class. */
  protected abstract create(bounds: Bounds): this;

  /** The domain of the values. */
  get domain(): Domain<T> {
    return shownDomain(this[BOUNDS].domain);
  }

  /** Whether the end is left out. */
  get excludeEnd(): boolean {
    return this[BOUNDS].end.side === BELOW;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return isEmpty(this[BOUNDS]);
  }

  /** How many values iteration yields; `Infinity` if an end is missing. */
  get size(): number {
    return sizeOf(this[BOUNDS]);
  }

  /** End minus begin in a dense domain; the count of values in a discrete one. */
  get measure(): number {
    return measureOf(this[BOUNDS]);
  }

  /** The least member, if there is one. */
  get min(): T | undefined {
    return valueOf(this, minKeyOf(this[BOUNDS]));
  }

  /** The greatest member, if there is one. */
  get max(): T | undefined {
    return valueOf(this, maxKeyOf(this[BOUNDS]));
  }

  /** Whether the value is a member. */
  has(value: T): boolean {
    return memberKeyOf(this[BOUNDS].domain, value) !== undefined && this.covers(value);
  }

  /** Whether the value lies between the ends, member or not: 2.5 in the integers 1 to 3. */
  covers(value: T): boolean {
    const { domain, begin, end } = this[BOUNDS];
    return liesBetween(domain, domain.locate?.(value) ?? keyOf(domain, value), begin, end);
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: RangeLike<T>): boolean {
    const [a, b] = align(this[BOUNDS], other);
    return encloses(b, a);
  }

  /** Whether every member of `other` is one of this range. */
  isSupersetOf(other: RangeLike<T>): boolean {
    return encloses(...align(this[BOUNDS], other));
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: RangeLike<T>): boolean {
    return this.isSubsetOf(other) && !this.isSupersetOf(other);
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: RangeLike<T>): boolean {
    return this.isSupersetOf(other) && !this.isSubsetOf(other);
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: RangeLike<T>): boolean {
    return isEmpty(intersect(...align(this[BOUNDS], other)));
  }

  /** Whether there is a common member. */
  overlaps(other: RangeLike<T>): boolean {
    return !this.isDisjointFrom(other);
  }

  /** Whether there is no common member and nothing between the two. */
  isAdjacentTo(other: RangeLike<T>): boolean {
    return adjoins(...align(this[BOUNDS], other));
  }

  /** Whether the members are the same. All empty ranges are equal. */
  equals(other: RangeLike<T>): boolean {
    const own = this[BOUNDS];
    const theirs = boundsOf(other);
    if (theirs && !canMix(own.domain, theirs.domain)) return isEmpty(own) && isEmpty(theirs);
    return compareBounds(...align(own, other)) === 0;
  }

  /** Whether the domain, the ends and their exclusion are all the same. */
  isIdenticalTo(other: RangeLike<T>): boolean {
    const own = this[BOUNDS];
    const theirs = boundsOf(other);
    if (theirs && !canMix(own.domain, theirs.domain)) return false;
    const [a, b] = align(own, other);
    return (
      compareCuts(a.domain, a.begin, b.begin) === 0 && compareCuts(a.domain, a.end, b.end) === 0
    );
  }

  /** Which of Allen's 13 relations this range has to `other`. An empty range has none. */
  relationTo(other: RangeLike<T>): Relation {
    return (
      relate(...align(this[BOUNDS], other)) ??
      refuse('UNSUPPORTED', 'ranges with members', [this, other])
    );
  }

  /** The least range that encloses both. */
  span(other: RangeLike<T>): this {
    return this.create(enclose(...align(this[BOUNDS], other)));
  }

  /** The members of both as one range, or `undefined` if there is a gap between them. */
  join(other: RangeLike<T>): this | undefined {
    const relation = relate(...align(this[BOUNDS], other));
    return relation === 'before' || relation === 'after' ? undefined : this.span(other);
  }

  /** The member nearest to the value. Refused if there is none, as at a dense, excluded end. */
  clamp(value: T): T {
    const domain = settleDomain(this[BOUNDS].domain, value);
    const key = keyOf(domain, value);
    if (this.covers(value)) return domain.fromKey(key) as T;
    const isBelow = compareCuts(domain, cut(key, BELOW), this[BOUNDS].lower) < 0;
    return (
      (isBelow ? this.min : this.max) ??
      refuse('UNSUPPORTED', 'a range with a nearest member', this)
    );
  }

  /** The range moved by an amount: milliseconds for time, values in a discrete domain. */
  shift(by: number | bigint): this {
    expectAmount(by);
    const { domain, begin, end } = this[BOUNDS];
    return this.create(between(domain, moveCut(domain, begin, by), moveCut(domain, end, by)));
  }

  /** The range in pieces, a new one beginning at each point that lies inside it. */
  splitAt(points: Iterable<T>): this[] {
    const list = listOf(points);
    const domain = list.reduce(settleDomain, this[BOUNDS].domain);
    const keys = Array.from(list, (point) => keyOf(domain, point));
    return splitBounds(inDomain(this[BOUNDS], domain), keys).map((piece) => this.create(piece));
  }

  /** The range in pieces of that measure, lazily. The last may be smaller. */
  chunks(measure: number | bigint): Iterable<this> {
    const chunkAt = chunkFinder(this[BOUNDS], positive(measure));
    return sequence((index) => {
      const chunk = chunkAt(index);
      return chunk && this.create(chunk);
    });
  }

  /** The least member that passes a test which every greater member passes too. */
  bsearch(test: (value: T) => boolean): T | undefined {
    functionOf(test);
    const found = search(this[BOUNDS], (key) => test(valueOf(this, key) as T));
    return valueOf(this, found);
  }

  [Symbol.iterator](): Iterator<T> {
    return valuesOf<T>(this[BOUNDS], strideOf(this[BOUNDS]))[Symbol.iterator]();
  }

  /** The values at steps of `by` from the begin, lazily. */
  step(by: number | bigint): Iterable<T> {
    return valuesOf(this[BOUNDS], strideOf(this[BOUNDS], positive(by)));
  }

  /** The values of iteration from last to first, lazily. */
  reversed(): Iterable<T> {
    return valuesOf(this[BOUNDS], reverseStrideOf(this[BOUNDS]));
  }

  /** The first `count` values. */
  first(count = 1): T[] {
    return take(this, count);
  }

  /** The last `count` values, in ascending order. */
  last(count = 1): T[] {
    return take(this.reversed(), count).reverse();
  }

  /** All the values. Refused past 10,000,000. */
  toArray(): T[] {
    expectCount(this.size);
    return [...this];
  }

  /** The range in interval notation: `[1, 5)`. */
  toString(): string {
    return writeInterval(this[BOUNDS]);
  }

  /** The range as data that `fromJSON` reads. */
  toJSON(): RangeJSON {
    return { type: 'Range', version: 1, domain: this.domain.name, ...boundsToJSON(this[BOUNDS]) };
  }

  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}<${this.domain.name}> ${this.toString()}`;
  }

  abstract get [Symbol.toStringTag](): string;
}

/** A range object of the class with this prototype, around bounds that need no more checks. */
export function wrap<R extends object>(prototype: R, bounds: Bounds): R {
  const range = Object.create(prototype) as R & { [BOUNDS]: Bounds };
  range[BOUNDS] = bounds;
  return range;
}

function valueOf<T>(range: BaseRange<T>, key: Key | undefined): T | undefined {
  return key === undefined ? key : (range[BOUNDS].domain.fromKey(key) as T);
}

/** Orders ranges by begin, then by end, with empty ranges first. For `Array.prototype.sort`. */
export function compareRanges<T>(a: RangeLike<T>, b: RangeLike<T>): number {
  // A pair has no domain of its own, so it is read in that of the other range.
  const domain = boundsOf(a)?.domain ?? boundsOf(b)?.domain ?? unset;
  return Math.sign(compareBounds(...align(readRange(domain, a), b)));
}
