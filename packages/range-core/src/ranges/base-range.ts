import { refuse } from '../checks/errors.js';
import { functionOf } from '../checks/guards.js';
import { expectCount, listOf } from '../checks/limits.js';
import { settleDomain } from '../domains/default.js';
import { INSPECT, JEST_FIELDS, unlistGetters } from '../formats/inspect.js';
import { type LocaleOptions, localeWriterOf } from '../formats/locale.js';
import { writePostgresParameter } from '../formats/postgres.js';
import { refuseAsSpan, writeInterval } from '../formats/print.js';
import { type AsJSON, boundsToJSON, type RangeJSON } from '../formats/to-json.js';
import { amountIn, positiveAmountIn, shiftBounds } from '../model/amount.js';
import { isEmpty, type Bounds } from '../model/bounds.js';
import { BELOW, cut, isInfinite, type Key } from '../model/cut.js';
import {
  canMix,
  keyOf,
  memberKeyOf,
  placeKeyOf,
  shownDomain,
  type Domain,
} from '../model/domain.js';
import { search } from '../model/iteration/bsearch.js';
import { sequence, take, valuesOf } from '../model/iteration/lazy.js';
import { exactMeasureOf } from '../model/iteration/measure.js';
import { chunkFinder, splitBounds } from '../model/iteration/pieces.js';
import {
  maxKeyOf,
  measureOf,
  minKeyOf,
  reverseStrideOf,
  sizeOf,
  strideOf,
} from '../model/iteration/walks.js';
import { compareCuts } from '../model/order.js';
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
import type { Amount, Ends, ValueFor } from './accepted.js';
import { EQUALS } from './equality.js';
import { align, asDays, BOUNDS, boundsOf, inDomain } from './read-range.js';

/** Wherever a range is expected: a `Range`, a `RangeExtd`, or a half-open pair or `{ start, end }`. */
export type RangeLike<T> = BaseRange<T> | Ends<T>;

/** A range to compare or combine with one of `T`. Where `T` is an instant, any type of them will do. */
export type RangeFor<T> = RangeLike<T> | RangeLike<ValueFor<T>>;

/** All that `Range` and `RangeExtd` have in common. */
export abstract class BaseRange<out T> implements Iterable<T> {
  declare readonly [BOUNDS]: Bounds;

  protected constructor(bounds: Bounds) {
    this[BOUNDS] = bounds;
  }

  /** A range of this class, and of this domain unless that is unset. */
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

  /** The count of values in a discrete domain, exact at any size. Refused if dense or endless. */
  get exactMeasure(): bigint {
    return exactMeasureOf(this[BOUNDS]);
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
  has(value: ValueFor<T>): boolean {
    return memberKeyOf(this[BOUNDS].domain, value) !== undefined && this.covers(value);
  }

  /** Whether the value lies between the ends, member or not: 2.5 in the integers 1 to 3. */
  covers(value: ValueFor<T>): boolean {
    const { domain, begin, end } = this[BOUNDS];
    return liesBetween(domain, placeKeyOf(domain, value), begin, end);
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: RangeFor<T>): boolean {
    const [a, b] = align(this[BOUNDS], other);
    return encloses(b, a);
  }

  /** Whether every member of `other` is one of this range. */
  isSupersetOf(other: RangeFor<T>): boolean {
    return encloses(...align(this[BOUNDS], other));
  }

  /** Whether this is a subset of `other` and not equal to it. */
  isProperSubsetOf(other: RangeFor<T>): boolean {
    return this.isSubsetOf(other) && !this.isSupersetOf(other);
  }

  /** Whether this is a superset of `other` and not equal to it. */
  isProperSupersetOf(other: RangeFor<T>): boolean {
    return this.isSupersetOf(other) && !this.isSubsetOf(other);
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: RangeFor<T>): boolean {
    return isEmpty(intersect(...align(this[BOUNDS], other)));
  }

  /** Whether there is a common member. */
  overlaps(other: RangeFor<T>): boolean {
    return !this.isDisjointFrom(other);
  }

  /** Whether there is no common member and nothing between the two. */
  isAdjacentTo(other: RangeFor<T>): boolean {
    return adjoins(...align(this[BOUNDS], other));
  }

  /** Whether the members are the same. All empty ranges are equal. */
  equals(other: RangeFor<T>): boolean {
    const own = this[BOUNDS];
    const theirs = boundsOf(other);
    if (theirs && !canMix(own.domain, theirs.domain)) return isEmpty(own) && isEmpty(theirs);
    return compareBounds(...align(own, other)) === 0;
  }

  /** Whether the domain, the ends and their exclusion are all the same. */
  isIdenticalTo(other: RangeFor<T>): boolean {
    const own = this[BOUNDS];
    const theirs = boundsOf(other);
    if (theirs && !canMix(own.domain, theirs.domain)) return false;
    const [a, b] = align(own, other);
    return (
      compareCuts(a.domain, a.begin, b.begin) === 0 && compareCuts(a.domain, a.end, b.end) === 0
    );
  }

  /** Which of Allen's 13 relations this range has to `other`. An empty range has none. */
  relationTo(other: RangeFor<T>): Relation {
    return (
      relate(...align(this[BOUNDS], other)) ??
      refuse('UNSUPPORTED', 'ranges with members', [this, other])
    );
  }

  /** The least range that encloses both. */
  span(other: RangeFor<T>): this {
    return this.create(enclose(...align(this[BOUNDS], other)));
  }

  /** The members of both as one range, or `undefined` if there is a gap between them. */
  join(other: RangeFor<T>): this | undefined {
    const relation = relate(...align(this[BOUNDS], other));
    return relation === 'before' || relation === 'after' ? undefined : this.span(other);
  }

  /** The member nearest to the value. Refused if there is none, as at a dense, excluded end. */
  clamp(value: ValueFor<T>): T {
    const domain = settleDomain(this[BOUNDS].domain, value);
    if (this.covers(value)) return domain.fromKey(keyOf(domain, value)) as T;
    const key = memberKeyOf(domain, value) ?? keyOf(domain, value);
    const isBelow = compareCuts(domain, cut(key, BELOW), this[BOUNDS].lower) < 0;
    return (
      (isBelow ? this.min : this.max) ??
      refuse('UNSUPPORTED', 'a range with a nearest member', this)
    );
  }

  /** The range moved by an amount. A number is milliseconds for time, and values if discrete. */
  shift(by: Amount<T>): this {
    return this.create(shiftBounds(this[BOUNDS], amountIn(this[BOUNDS].domain, by)));
  }

  /** The range in pieces, a new one beginning at each point that lies inside it. */
  splitAt(points: Iterable<ValueFor<T>>): this[] {
    const list = listOf(points);
    const domain = list.reduce(settleDomain, this[BOUNDS].domain);
    const keys = Array.from(list, (point) => keyOf(domain, point));
    return splitBounds(inDomain(this[BOUNDS], domain), keys).map((piece) => this.create(piece));
  }

  /** The range in pieces of that measure, lazily. The last may be smaller. */
  chunks(measure: Amount<T>): Iterable<this> {
    const chunkAt = chunkFinder(this[BOUNDS], positiveAmountIn(this[BOUNDS].domain, measure));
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

  /** The values at steps of `by` from the begin, lazily. Days and longer count on the calendar. */
  step(by: Amount<T>): Iterable<T> {
    const bounds = this[BOUNDS];
    return valuesOf(bounds, strideOf(bounds, positiveAmountIn(bounds.domain, by)));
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

  /** The range as a span. */
  toSpan(): { start: T; end: T } {
    const bounds = this[BOUNDS];
    const [start, end] = [bounds.lower, bounds.upper].map(({ key, side }) =>
      side === BELOW && !isInfinite(key) ? (bounds.domain.fromKey(key) as T) : refuseAsSpan(bounds),
    );
    return { start, end };
  }

  /** The range for people. */
  toLocaleString(locales?: Intl.LocalesArgument, options?: LocaleOptions): string {
    const bounds = asDays(this[BOUNDS]) ?? this[BOUNDS];
    return localeWriterOf(bounds.domain, locales, options)(bounds);
  }

  /** The range in interval notation: `[1, 5)`. */
  toString(): string {
    return writeInterval(this[BOUNDS]);
  }

  /** The range as data that `fromJSON` reads. */
  toJSON(): AsJSON<RangeJSON> {
    return { type: 'Range', version: 1, domain: this.domain.name, ...boundsToJSON(this[BOUNDS]) };
  }

  /** Lets node-postgres take the range as a parameter. Times have their own zone's offset. */
  toPostgres(): string {
    return writePostgresParameter(this[BOUNDS]);
  }

  [EQUALS](other: object): boolean {
    return boundsOf(other) !== undefined && this.equals(other as BaseRange<T>);
  }

  get [JEST_FIELDS](): string[] {
    return [BOUNDS];
  }

  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}<${this.domain.name}> ${this.toString()}`;
  }

  abstract get [Symbol.toStringTag](): string;
}

unlistGetters(BaseRange.prototype, ['size', 'measure', 'exactMeasure', 'min', 'max'], BOUNDS);

/** Makes range objects of the class with this prototype, around bounds that need no more checks. */
export function wrapperOf<R extends object>(prototype: R): (bounds: Bounds) => R {
  // A constructor gives its objects their final shape at once, which `Object.create` does not.
  function Wrapped(this: { [BOUNDS]: Bounds }, bounds: Bounds): void {
    this[BOUNDS] = bounds;
  }
  Wrapped.prototype = prototype;
  return (bounds) => new (Wrapped as unknown as new (bounds: Bounds) => R)(bounds);
}

function valueOf<T>(range: BaseRange<T>, key: Key | undefined): T | undefined {
  return key === undefined ? key : (range[BOUNDS].domain.fromKey(key) as T);
}
