import type { RangeFor, RangeLike } from '@spanwise/range-core';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import type { Uninferred } from '@spanwise/range-core/internal/ranges';
import type { CutList } from '../storage/cut-list.js';
import { forEachItem, knownCountOf, RangeList } from '../storage/range-list.js';

/** A range or a half-open pair, and the value that holds over it. */
export type IntervalEntry<T, V> = readonly [range: RangeLike<T>, value: V];

/** An entry whose range is read in a domain of `T`, which is not inferred from it. */
export type EntryFor<T, V> = readonly [range: RangeFor<Uninferred<T>>, value: V];

/** A value for a map, which may be anything but `undefined`. */
export function defined<V>(value: V): V {
  if (value === undefined) refuse('INVALID_VALUE', 'a value other than undefined', value);
  return value;
}

/** The ranges of a caller's entries, checked. `takeValue` is given each value in turn. */
export function readEntries<T, V>(
  domain: KeyedDomain,
  entries: Iterable<IntervalEntry<T, V>>,
  takeValue: (value: V) => void,
): CutList {
  const ranges = new RangeList(domain, knownCountOf(entries));
  forEachItem(entries, (entry) => {
    expectArgument(Array.isArray(entry) && entry.length === 2, 'an entry [range, value]', entry);
    takeValue(defined(entry[1]));
    ranges.add(entry[0]);
  });
  return ranges;
}
