import type { DomainOptions } from '@spanwise/range-core';
import {
  expectArgument,
  listOf,
  optionsOf,
  quote,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { IntervalMap, type IntervalEntry } from './interval-map.js';

/** Options of `flatten`. */
export interface FlattenOptions<T, V> extends DomainOptions<T> {
  /** Every label, the strongest first. */
  readonly priority: readonly V[];
}

/** One label for every point: where entries overlap, the one listed first in `priority`. */
export function flatten<T, V>(
  entries: Iterable<IntervalEntry<T, V>>,
  options: FlattenOptions<T, V>,
): IntervalMap<T, V> {
  const { domain, priority } = optionsOf(options);
  expectArgument(Array.isArray(priority), '{ priority } as an array of labels', priority);
  const places = new Map<unknown, number>(priority.map((label, place) => [label, place]));
  expectArgument(places.size === priority.length, 'a priority list with no label twice', priority);
  const list = listOf(entries);
  for (const entry of list) {
    if (Array.isArray(entry) && !places.has(entry[1])) {
      refuse('INVALID_VALUE', `a label from the priority list ${quote(priority)}`, entry[1]);
    }
  }
  const stronger = (a: V, b: V): V =>
    (places.get(a) as number) <= (places.get(b) as number) ? a : b;
  return IntervalMap.from(list, { domain, combine: stronger });
}
