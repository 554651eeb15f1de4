import { BaseRange, type RangeLike } from './base-range.js';
import {
  align,
  between,
  BOUNDS,
  endValueOf,
  fromEnds,
  isEmpty,
  wrap,
  type Bounds,
} from './bounds.js';
import { isInfinite } from './cut.js';
import type { DomainOptions } from './domain.js';
import { chosenDomain } from './domains/default.js';
import { refuse } from './errors.js';
import { flagOf, optionsOf } from './guards.js';
import { writeInterval } from './print.js';
import { intersect } from './relations.js';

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
  return fromEnds(
    chosenDomain(domain),
    begin,
    end,
    +flagOf('excludeBegin', excludeBegin),
    +!flagOf('excludeEnd', excludeEnd),
  );
}

/** An immutable range with two finite ends, whose begin is included. */
export class Range<T> extends BaseRange<T> {
  /** The same as `range(begin, end, options)`. */
  constructor(begin: T, end: T, options?: RangeOptions<T>) {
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
  intersection(other: RangeLike<T>): Range<T> | undefined {
    const common = intersect(...align(this[BOUNDS], other));
    return isEmpty(common) ? undefined : this.create(common);
  }

  protected create(bounds: Bounds): this {
    return toRange(bounds) as this;
  }

  get [Symbol.toStringTag](): string {
    return 'Range';
  }
}

/** Makes the range from `begin` to `end`. */
export function range<T>(begin: T, end: T, options?: RangeOptions<T>): Range<T> {
  return new Range(begin, end, options);
}

/** The `Range` with these bounds. Refused if only a `RangeExtd` can hold them. */
export function toRange<T>(bounds: Bounds): Range<T> {
  return wrap(Range.prototype, finite(bounds)) as Range<T>;
}

function finite(bounds: Bounds): Bounds {
  const { domain, end, lower, upper } = bounds;
  if (lower.side || isInfinite(lower.key) || isInfinite(upper.key)) {
    refuse(
      'UNSUPPORTED',
      'finite ends and an included begin, or a RangeExtd',
      writeInterval(bounds),
    );
  }
  return between(domain, lower, isInfinite(end.key) ? upper : end);
}
