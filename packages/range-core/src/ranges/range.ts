import type { DomainOptions } from '../model/domain.js';
import { rangeFromJSON } from '../formats/from-json.js';
import { Range as RangeClass, toRange } from './range-class.js';

/** An immutable range with two finite ends, whose begin is included. */
export type Range<T> = RangeClass<T>;

// `fromJSON` needs every domain and its parser. Added here, it costs `range` alone nothing.
/**
 * An immutable range with two finite ends, whose begin is included.
 *
 * @class
 */
export const Range = Object.assign(RangeClass, {
  /** Reads what `toJSON` gave. A domain that is not built in must be passed again. */
  fromJSON<T = unknown>(this: void, json: unknown, options?: DomainOptions<T>): Range<T> {
    return toRange(rangeFromJSON(json, options));
  },
});
