import type { DomainOptions, RangeLike } from '@spanwise/range-core';
import { attempt, expectText, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain, unset } from '@spanwise/range-core/internal/domains';
import { rangeFromJSON } from '@spanwise/range-core/internal/formats';
import { everything, nothing, sideOfBracket } from '@spanwise/range-core/internal/model';
import { fromEnds, readRange, type Infinite } from '@spanwise/range-core/internal/ranges';
import type { Notation } from './text/notation.js';
import { MAX_RANGE_TEXT, parseDomain, readerOf } from './text/parse.js';
import {
  RangeExtd as RangeExtdClass,
  toRangeExtd,
  type RangeExtdOptions,
} from './range-extd-class.js';

/** An immutable range whose ends may each be included, excluded or infinite. */
export type RangeExtd<T> = RangeExtdClass<T>;

/** Options of `parse` and `tryParse`. */
export interface ParseOptions<T> extends DomainOptions<T> {
  /** Read this notation only. By default every built-in one is read. */
  readonly notation?: Notation;
}

/** A range that can stand where one of any type is expected, and takes values of any type. */
type Universal = RangeExtd<never> & RangeExtd<unknown>;

function shaped<T>(
  begin: unknown,
  end: unknown,
  brackets: string,
  options: DomainOptions<T> | undefined,
): RangeExtd<T> {
  const domain = chosenDomain(optionsOf(options).domain);
  const beginSide = sideOfBracket(brackets[0]);
  const endSide = sideOfBracket(brackets[1]);
  return toRangeExtd(fromEnds(domain, begin, end, beginSide, endSide));
}

function parserOf<T>(options: ParseOptions<T> | undefined): (text: string) => RangeExtd<T> {
  const { domain, notation } = optionsOf(options);
  const read = readerOf(parseDomain(domain), notation);
  return (text) => {
    expectText(text, MAX_RANGE_TEXT);
    return toRangeExtd(read(text, 0, text.length));
  };
}

// The statics stand apart from the class so that code which only returns ranges bundles no parser.
/** An immutable range whose ends may each be included, excluded or infinite. */
export const RangeExtd = Object.assign(RangeExtdClass, {
  /** The empty range. It fits every domain. */
  NONE: Object.freeze(toRangeExtd(nothing(unset))) as Universal,
  /** The range of all values. It fits every domain. */
  ALL: Object.freeze(toRangeExtd(everything(unset))) as Universal,

  /** `[begin, end]` */
  closed: <T>(begin: T | Infinite, end: T | Infinite, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(begin, end, '[]', options),
  /** `(begin, end)` */
  open: <T>(begin: T | Infinite, end: T | Infinite, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(begin, end, '()', options),
  /** `[begin, end)` */
  closedOpen: <T>(
    begin: T | Infinite,
    end: T | Infinite,
    options?: DomainOptions<T>,
  ): RangeExtd<T> => shaped(begin, end, '[)', options),
  /** `(begin, end]` */
  openClosed: <T>(
    begin: T | Infinite,
    end: T | Infinite,
    options?: DomainOptions<T>,
  ): RangeExtd<T> => shaped(begin, end, '(]', options),
  /** `[begin, Infinity)` */
  atLeast: <T>(begin: T, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(begin, Infinity, '[)', options),
  /** `(begin, Infinity)` */
  greaterThan: <T>(begin: T, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(begin, Infinity, '()', options),
  /** `(-Infinity, end]` */
  atMost: <T>(end: T, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(-Infinity, end, '(]', options),
  /** `(-Infinity, end)` */
  lessThan: <T>(end: T, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(-Infinity, end, '()', options),
  /** `[value, value]` */
  singleton: <T>(value: T, options?: DomainOptions<T>): RangeExtd<T> =>
    shaped(value, value, '[]', options),

  /** The same ends as a range or a half-open pair has, read in `domain` if one is given. */
  from: <T>(range: RangeLike<T>, options?: DomainOptions<T>): RangeExtd<T> =>
    toRangeExtd(readRange(chosenDomain(optionsOf(options).domain), range)),

  /** Whether `rangeExtd` would accept these arguments. */
  isValid: (begin: unknown, end: unknown, options?: RangeExtdOptions<unknown>): boolean =>
    attempt(() => new RangeExtdClass(begin, end, options)) !== undefined,

  /** Reads a range in any built-in notation. The default domain is `reals`. */
  parse: <T = number>(text: string, options?: ParseOptions<T>): RangeExtd<T> =>
    parserOf(options)(text),

  /** Like `parse`, but gives `undefined` for text that it refuses. */
  tryParse: <T = number>(text: string, options?: ParseOptions<T>): RangeExtd<T> | undefined => {
    const parse = parserOf(options);
    return attempt(() => parse(text));
  },

  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  fromJSON: <T = unknown>(json: unknown, options?: DomainOptions<T>): RangeExtd<T> =>
    toRangeExtd(rangeFromJSON(json, options)),
});
