import type { DomainOptions } from '@spanwise/range-core';
import { attempt } from '@spanwise/range-core/internal/checks';
import type { ParseOptions } from '@spanwise/range-extd';
import { IntervalSet as IntervalSetClass, toIntervalSet } from './interval-set-class.js';
import { cutsFromJSON, setParserOf } from './read-set.js';

/** An immutable set of values, held as ranges that neither overlap nor adjoin. */
export type IntervalSet<T, Bounded extends boolean = boolean> = IntervalSetClass<T, Bounded>;

// The readers stand apart from the class so that code which only returns sets bundles no parser.
/**
 * An immutable set of values, held as ranges that neither overlap nor adjoin.
 *
 * @class
 */
export const IntervalSet = Object.assign(IntervalSetClass, {
  /**
   * Reads text such as `{[1,3),[5,7]}`. The default domain is `reals`.
   *
   * @example
   * IntervalSet.parse(row.busy, { domain: instants, round: 'floor' }); // a tstzmultirange, as Dates
   * @throws `INVALID_TEXT`, with its position, also where digits would be lost; `REVERSED_RANGE`.
   */
  parse: <T = number>(text: string, options?: ParseOptions<T>): IntervalSet<T> =>
    toIntervalSet(setParserOf(options)(text)),

  /** Like `parse`, but gives `undefined` for text that it refuses. */
  tryParse: <T = number>(text: string, options?: ParseOptions<T>): IntervalSet<T> | undefined => {
    const parse = setParserOf(options);
    return attempt(() => toIntervalSet<T>(parse(text)));
  },

  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  fromJSON: <T = unknown>(json: unknown, options?: DomainOptions<T>): IntervalSet<T> =>
    toIntervalSet(cutsFromJSON(json, 'IntervalSet', options)),
});
