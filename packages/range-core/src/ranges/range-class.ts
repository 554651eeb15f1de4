import { refuse } from '../checks/errors.js';
import { flagOf, optionsOf } from '../checks/guards.js';
import { chosenDomain } from '../domains/default.js';
import { writeInterval } from '../formats/print.js';
import { between, endValueOf, isEmpty, type Bounds } from '../model/bounds.js';
import { ABOVE, BELOW, isInfinite } from '../model/cut.js';
import type { DomainOptions } from '../model/domain.js';
import { intersect } from '../model/relations.js';
import type { InDomain, Uninferred, ValueFor } from './accepted.js';
import { BaseRange, wrapperOf, type RangeFor } from './base-range.js';
import { align, BOUNDS, fromEnds, inDomain } from './read-range.js';

/** Options of `range`. */
export interface RangeOptions<T> extends DomainOptions<T> {
  /** Leave the end out. By default it is a member. */
  readonly excludeEnd?: boolean;
}

/** The bounds that the arguments of `range` or `rangeExtd` describe. */
export function boundsFromArguments<T>(
  begin: unknown,
  end: unknown,
  options: (RangeOptions<T> & { readonly excludeBegin?: boolean }) | undefined,
): Bounds {
  const { domain, excludeBegin, excludeEnd } = optionsOf(options);
  const chosen = chosenDomain(domain);
  const beginSide = flagOf('excludeBegin', excludeBegin) ? ABOVE : BELOW;
  const endSide = flagOf('excludeEnd', excludeEnd) ? BELOW : ABOVE;
  return fromEnds(chosen, begin, end, beginSide, endSide);
}

/** An immutable range with two finite ends, whose begin is included. */
export class Range<T> extends BaseRange<T> {
  /** The same as `range(begin, end, options)`. */
  constructor(
    begin: Uninferred<ValueFor<T>>,
    end: Uninferred<ValueFor<T>>,
    options: RangeOptions<T> & InDomain<T>,
  );
  constructor(begin: T, end: ValueFor<T>, options?: RangeOptions<T>);
  constructor(begin: unknown, end: unknown, options?: RangeOptions<T>) {
    super(finite(boundsFromArguments(begin, end, options)));
  }

  /** The begin. */
  get begin(): T {
    return endValueOf(this[BOUNDS].domain, this[BOUNDS].begin) as T;
  }

  /** The end, included or not. */
  get end(): T {
    return endValueOf(this[BOUNDS].domain, this[BOUNDS].end) as T;
  }

  /** The common members, or `undefined` if there are none. */
  intersection(other: RangeFor<T>): Range<T> | undefined {
    const common = intersect(...align(this[BOUNDS], other));
    return isEmpty(common) ? undefined : this.create(common);
  }

  protected create(bounds: Bounds): this {
    return toRange(inDomain(bounds, this[BOUNDS].domain)) as this;
  }

  get [Symbol.toStringTag](): string {
    return 'Range';
  }
}

/** Makes the range from `begin` to `end`, **both included**, of values of the domain's type. */
export function range<T>(
  begin: Uninferred<ValueFor<T>>,
  end: Uninferred<ValueFor<T>>,
  options: RangeOptions<T> & InDomain<T>,
): Range<T>;
/**
 * Makes the range from `begin` to `end`. **It includes its end**, unlike a pair `[begin, end]`;
 * `{ excludeEnd: true }` leaves it out. The domain follows from the type of `begin`.
 *
 * @example
 * [...range(1, 4)]; // 1, 2, 3, 4
 * range(checkIn, checkOut, { excludeEnd: true }).size; // nights between two Temporal.PlainDates
 * @throws `REVERSED_RANGE` if `end` comes first; `INVALID_VALUE` for an end that is not of the domain.
 */
export function range<T>(begin: T, end: ValueFor<T>, options?: RangeOptions<T>): Range<T>;
export function range<T>(begin: T, end: T, options?: RangeOptions<T>): Range<T> {
  return new Range(begin, end, options);
}

const wrap = /* @__PURE__ */ wrapperOf(Range.prototype);

/** The `Range` with these bounds. Refused if only a `RangeExtd` can hold them. */
export function toRange<T>(bounds: Bounds): Range<T> {
  return wrap(finite(bounds)) as Range<T>;
}

function finite(bounds: Bounds): Bounds {
  const { domain, begin, end, lower, upper } = bounds;
  if (lower.side === ABOVE || isInfinite(lower.key) || isInfinite(upper.key)) {
    refuse(
      'UNSUPPORTED',
      'finite ends and an included begin, or a RangeExtd',
      writeInterval(bounds),
    );
  }
  if (begin === lower && !isInfinite(end.key)) return bounds;
  return between(domain, lower, isInfinite(end.key) ? upper : end);
}
