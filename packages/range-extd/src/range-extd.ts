import type { DomainOptions, RangeFor, RangeLike, ValueFor } from '@spanwise/range-core';
import { attempt, expectText, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain, unset } from '@spanwise/range-core/internal/domains';
import { rangeFromJSON } from '@spanwise/range-core/internal/formats';
import { everything, nothing, sideOfBracket } from '@spanwise/range-core/internal/model';
import {
  type Ends,
  fromEnds,
  type InDomain,
  type Infinite,
  type NoneIfLiteral,
  readRange,
  type Uninferred,
  type Widened,
} from '@spanwise/range-core/internal/ranges';
import type { Notation } from './text/notation.js';
import { MAX_RANGE_TEXT, parseDomain, RangeReader } from './text/parse.js';
import {
  RangeExtd as RangeExtdClass,
  toRangeExtd,
  type EndFor,
  type RangeExtdOptions,
} from './range-extd-class.js';

/** An immutable range whose ends may each be included, excluded or infinite. */
export type RangeExtd<T, Bounded extends boolean = boolean> = RangeExtdClass<T, Bounded>;

/** Options of `parse` and `tryParse`. */
export interface ParseOptions<T> extends DomainOptions<T> {
  /** Read this notation only. By default every built-in one is read. */
  readonly notation?: Notation;
  /** Lets the digits of a time below a millisecond go, down or up, where the domain has none. */
  readonly round?: 'floor' | 'ceil';
}

/** A range that can stand where one of any type is expected, and takes values of any type. */
type Universal = RangeExtd<never> & RangeExtd<unknown>;

/** Makes a range of one shape from two ends. */
interface FromTwoEnds {
  <T>(begin: EndFor<T>, end: EndFor<T>, options: InDomain<T>): RangeExtd<T>;
  <T>(begin: T | Infinite, end: ValueFor<T> | Infinite, options?: DomainOptions<T>): RangeExtd<T>;
}

/** Makes a range of one shape from one end. */
interface FromOneEnd {
  <T>(end: Uninferred<ValueFor<T>>, options: InDomain<T>): RangeExtd<T>;
  <T>(end: T, options?: DomainOptions<T>): RangeExtd<T>;
}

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

function fromTwoEnds(brackets: string): FromTwoEnds {
  return <T>(begin: unknown, end: unknown, options?: DomainOptions<T>) =>
    shaped(begin, end, brackets, options);
}

function fromOneEnd(
  brackets: string,
  bothEndsFrom: (end: unknown) => [unknown, unknown],
): FromOneEnd {
  return <T>(end: unknown, options?: DomainOptions<T>) =>
    shaped(...bothEndsFrom(end), brackets, options);
}

function from<T>(range: RangeFor<Uninferred<T>>, options: InDomain<T>): RangeExtd<T>;
function from<T>(range: Ends<T>, ...none: NoneIfLiteral<T>): RangeExtd<Widened<T>>;
function from<T>(range: RangeLike<T>, options?: DomainOptions<T>): RangeExtd<T>;
function from<T>(range: unknown, options?: DomainOptions<T>): RangeExtd<T> {
  return toRangeExtd(readRange(chosenDomain(optionsOf(options).domain), range));
}

function readerFor<T>(options: ParseOptions<T> | undefined): RangeReader {
  const { domain, notation, round } = optionsOf(options);
  return new RangeReader(parseDomain(domain), notation, round);
}

function readWhole<T>(reader: RangeReader, text: string): RangeExtd<T> {
  expectText(text, MAX_RANGE_TEXT);
  return toRangeExtd(reader.read(text, 0, text.length));
}

// The statics stand apart from the class so that code which only returns ranges bundles no parser.
/**
 * An immutable range whose ends may each be included, excluded or infinite.
 *
 * @class
 */
export const RangeExtd = Object.assign(RangeExtdClass, {
  /** The empty range. It fits every domain. */
  NONE: Object.freeze(toRangeExtd(nothing(unset))) as Universal,
  /** The range of all values. It fits every domain. */
  ALL: Object.freeze(toRangeExtd(everything(unset))) as Universal,

  /** `[begin, end]` */
  closed: fromTwoEnds('[]'),
  /** `(begin, end)` */
  open: fromTwoEnds('()'),
  /** `[begin, end)` */
  closedOpen: fromTwoEnds('[)'),
  /** `(begin, end]` */
  openClosed: fromTwoEnds('(]'),
  /** `[begin, Infinity)` */
  atLeast: fromOneEnd('[)', (begin) => [begin, Infinity]),
  /** `(begin, Infinity)` */
  greaterThan: fromOneEnd('()', (begin) => [begin, Infinity]),
  /** `(-Infinity, end]` */
  atMost: fromOneEnd('(]', (end) => [-Infinity, end]),
  /** `(-Infinity, end)` */
  lessThan: fromOneEnd('()', (end) => [-Infinity, end]),
  /** `[value, value]` */
  singleton: fromOneEnd('[]', (value) => [value, value]),

  /** The same ends as a range, a pair or `{ start, end }` has, read in `domain` if one is given. */
  from,

  /** Whether `rangeExtd` would accept these arguments. */
  isValid: (begin: unknown, end: unknown, options?: RangeExtdOptions<unknown>): boolean =>
    attempt(() => new RangeExtdClass(begin, end, options)) !== undefined,

  /**
   * Reads a range in any built-in notation. The default domain is `reals`.
   *
   * @example
   * RangeExtd.parse('[1, 5)');
   * RangeExtd.parse(row.during, { domain: instants, round: 'floor' }); // a tstzrange, as Dates
   * @throws `INVALID_TEXT`, with its position, also where digits would be lost; `REVERSED_RANGE`.
   */
  parse: <T = number>(text: string, options?: ParseOptions<T>): RangeExtd<T> =>
    readWhole(readerFor(options), text),

  /** Like `parse`, but gives `undefined` for text that it refuses. */
  tryParse: <T = number>(text: string, options?: ParseOptions<T>): RangeExtd<T> | undefined => {
    const reader = readerFor(options);
    return attempt(() => readWhole<T>(reader, text));
  },

  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  fromJSON: <T = unknown>(json: unknown, options?: DomainOptions<T>): RangeExtd<T> =>
    toRangeExtd(rangeFromJSON(json, options)),
});
