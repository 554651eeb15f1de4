import type { Range, RangeFor, RangeOptions, ValueFor } from '@spanwise/range-core';
import {
  ABOVE,
  between,
  BOTTOM,
  encloses,
  endValueOf,
  everything,
  intersect,
  isBounded,
  isEmpty,
  isInfinite,
  nothing,
  relate,
  TOP,
  type Bounds,
} from '@spanwise/range-core/internal/model';
import {
  align,
  BaseRange,
  BOUNDS,
  boundsFromArguments,
  toRange,
  wrapperOf,
  inDomain,
  type InDomain,
  type Infinite,
  type Uninferred,
} from '@spanwise/range-core/internal/ranges';
import { writerOf } from './text/format.js';
import type { Notation } from './text/notation.js';

/** The end above all values, in any domain. It is `Infinity`, under a type that fits them all. */
export const POSITIVE_INFINITY = Infinity as Infinite;
/** The begin below all values, in any domain. It is `-Infinity`, under a type that fits them all. */
export const NEGATIVE_INFINITY = -Infinity as Infinite;

/** Options of `rangeExtd`. */
export interface RangeExtdOptions<T> extends RangeOptions<T> {
  /** Leave the begin out. By default it is a member. */
  readonly excludeBegin?: boolean;
}

/** What an end may be besides a value: nothing, if the range is known to be bounded. */
export type InfiniteUnless<Bounded extends boolean> = Bounded extends true ? never : Infinite;

/** An end for a range whose type its domain decides. */
export type EndFor<T> = Uninferred<ValueFor<T>> | Infinite;

/** An immutable range whose ends may each be included, excluded or infinite. */
export class RangeExtd<T, Bounded extends boolean = boolean> extends BaseRange<T> {
  /** The same as `rangeExtd(begin, end, options)`. */
  constructor(begin: EndFor<T>, end: EndFor<T>, options: RangeExtdOptions<T> & InDomain<T>);
  constructor(begin: T | Infinite, end: ValueFor<T> | Infinite, options?: RangeExtdOptions<T>);
  constructor(begin: unknown, end: unknown, options?: RangeExtdOptions<T>) {
    super(boundsFromArguments(begin, end, options));
  }

  /** The begin, or `NEGATIVE_INFINITY`. */
  get begin(): T | InfiniteUnless<Bounded> {
    return endValueOf(this[BOUNDS].domain, this[BOUNDS].begin) as T;
  }

  /** The end, or `POSITIVE_INFINITY`. */
  get end(): T | InfiniteUnless<Bounded> {
    return endValueOf(this[BOUNDS].domain, this[BOUNDS].end) as T;
  }

  /** Whether the begin is left out. An infinite one always is. */
  get excludeBegin(): boolean {
    const { key, side } = this[BOUNDS].begin;
    return side === ABOVE || isInfinite(key);
  }

  /** Whether every value of the domain is a member. */
  get isAll(): boolean {
    return encloses(this[BOUNDS], everything(this[BOUNDS].domain));
  }

  /** Whether the range stops on both sides. An empty one does. */
  get isBounded(): boolean {
    return isBounded(this[BOUNDS]);
  }

  /** The same members in their one spelling: `[a, b)` in a discrete domain, `empty` for none. */
  canonical(): RangeExtd<T> {
    const { domain, lower, upper } = this[BOUNDS];
    return toRangeExtd(this.isEmpty ? nothing(domain) : between(domain, lower, upper));
  }

  /** The same members as a `Range`. Refused for an infinite end or a dense, excluded begin. */
  toRange(): Range<T> {
    return toRange(this[BOUNDS]);
  }

  /** The common members: always a range, perhaps an empty one. */
  intersection(other: RangeFor<T>): RangeExtd<T> {
    return this.create(intersect(...align(this[BOUNDS], other)));
  }

  /** The members that are not in `other`, as 0 to 2 ranges in ascending order. */
  difference(other: RangeFor<T>): RangeExtd<T>[] {
    const [a, b] = align(this[BOUNDS], other);
    const outside = isEmpty(b)
      ? [a]
      : [between(a.domain, BOTTOM, b.begin), between(a.domain, b.end, TOP)];
    return outside.map((side) => this.create(intersect(a, side))).filter((piece) => !piece.isEmpty);
  }

  /** All other values of the domain, as 0 to 2 ranges in ascending order. */
  complement(): RangeExtd<T>[] {
    return toRangeExtd<T>(everything(this[BOUNDS].domain)).difference(this);
  }

  /** What lies between the two ranges: empty if they overlap or adjoin, or either is empty. */
  gapTo(other: RangeFor<T>): RangeExtd<T> {
    const [a, b] = align(this[BOUNDS], other);
    const relation = relate(a, b);
    if (relation === 'before') return this.create(between(a.domain, a.end, b.begin));
    if (relation === 'after') return this.create(between(a.domain, b.end, a.begin));
    return this.create(nothing(a.domain));
  }

  /** The range as text that `RangeExtd.parse` reads. The default notation is `'interval'`. */
  format(notation?: Notation): string {
    return writerOf(notation)(this[BOUNDS]);
  }

  protected create(bounds: Bounds): this {
    return toRangeExtd(inDomain(bounds, this[BOUNDS].domain)) as this;
  }

  get [Symbol.toStringTag](): string {
    return 'RangeExtd';
  }
}

/** Makes the range from `begin` to `end`, by default **both included**, in the domain's type. */
export function rangeExtd<T>(
  begin: EndFor<T>,
  end: EndFor<T>,
  options: RangeExtdOptions<T> & InDomain<T>,
): RangeExtd<T>;
/**
 * Makes the range from `begin` to `end`, **both included** unless the options say otherwise.
 *
 * @example
 * rangeExtd(2, 6, { excludeBegin: true }); // (2, 6]
 * rangeExtd(new Date(), POSITIVE_INFINITY); // from now on
 * @throws `REVERSED_RANGE` if `end` comes first; `INVALID_VALUE` for an end that is not of the domain.
 */
export function rangeExtd<T>(
  begin: T | Infinite,
  end: ValueFor<T> | Infinite,
  options?: RangeExtdOptions<T>,
): RangeExtd<T>;
export function rangeExtd<T>(
  begin: T | Infinite,
  end: T | Infinite,
  options?: RangeExtdOptions<T>,
): RangeExtd<T> {
  return new RangeExtd(begin, end, options);
}

const wrap = /* @__PURE__ */ wrapperOf(RangeExtd.prototype);

/** The `RangeExtd` with these bounds. */
export function toRangeExtd<T, Bounded extends boolean = boolean>(
  bounds: Bounds,
): RangeExtd<T, Bounded> {
  return wrap(bounds) as RangeExtd<T, Bounded>;
}
