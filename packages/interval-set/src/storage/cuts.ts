import {
  between,
  everything,
  isEmpty,
  isUnset,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { cutAt, newColumn, put, type Column } from './column.js';
import { SMALL } from './numbers.js';

/** Where a set keeps its `Cuts`. Registered, so that every copy of the package finds them. */
export const CUTS: unique symbol = Symbol.for('spanwise.cuts.1');

/** A set: strictly ascending, normalized cuts that begin and end its ranges in turn. */
export interface Cuts extends Readonly<Column> {
  readonly domain: KeyedDomain;
}

function firstOf(keys: Column['keys'], length: number): Column['keys'] {
  if (keys.length === length) return keys;
  const isView = keys instanceof Float64Array && keys.length <= SMALL;
  return isView ? keys.subarray(0, length) : keys.slice(0, length);
}

/** The set of the first `length` cuts, without needless room or sides. */
export function trimCuts(domain: KeyedDomain, { keys, sides }: Column, length = keys.length): Cuts {
  const kept = sides?.slice(0, length);
  return {
    domain,
    keys: firstOf(keys, length),
    sides: kept?.includes(1) ? kept : undefined,
    length,
  };
}

/** The set of these cuts, which are in order already. */
export function packCuts(domain: KeyedDomain, list: readonly Cut[]): Cuts {
  const column = newColumn(domain, list.length);
  list.forEach(({ key, side }, i) => put(column, i, key, side));
  return trimCuts(domain, column);
}

/** The set of ranges that are in order already, with gaps between them. */
export function cutsOfRanges(domain: KeyedDomain, ranges: Iterable<Bounds>): Cuts {
  return packCuts(
    domain,
    [...ranges].flatMap(({ lower, upper }) => [lower, upper]),
  );
}

/** The set of one range. */
export function cutsOfBounds(bounds: Bounds): Cuts {
  return cutsOfRanges(bounds.domain, isEmpty(bounds) ? [] : [bounds]);
}

/** The cuts of a set object, or `undefined` for anything else. */
export function cutsOf(value: unknown): Cuts | undefined {
  return (value as { [CUTS]?: Cuts } | undefined)?.[CUTS];
}

/** A set whose domain was unset, and which is therefore empty or full, in `domain`. */
export function settleCuts(cuts: Cuts, domain: KeyedDomain): Cuts {
  if (!isUnset(cuts.domain)) return cuts;
  return cuts.length ? cutsOfBounds(everything(domain)) : packCuts(domain, []);
}

/** The ranges of a set, in ascending order. */
export function* rangesOf(cuts: Cuts): Generator<Bounds> {
  for (let i = 0; i < cuts.length; i += 2)
    yield between(cuts.domain, cutAt(cuts, i), cutAt(cuts, i + 1));
}
