import { isRecord } from '@spanwise/range-core/internal/checks';
import {
  boundsFromJSON,
  boundsToJSON,
  expectJSON,
  type BoundsJSON,
} from '@spanwise/range-core/internal/formats';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type { MapStore } from '../storage/map-store.js';
import type { IntervalEntry } from './map-entries.js';
import { valueFromJSON, valueToJSON } from './value-json.js';

/** What `IntervalMap.toJSON` gives. */
export interface IntervalMapJSON {
  readonly type: 'IntervalMap';
  readonly version: 1;
  readonly domain: string;
  readonly entries: readonly (BoundsJSON & { readonly value: unknown })[];
}

/** A map as JSON. */
export function mapToJSON<V>(store: MapStore<V>): IntervalMapJSON {
  const entries = Array.from(store.entries(), ([bounds, value]) => ({
    ...boundsToJSON(bounds),
    value: valueToJSON(value),
  }));
  return { type: 'IntervalMap', version: 1, domain: store.domain.name, entries };
}

/** The entries of a stored map. */
export function entriesFromJSON<T, V>(
  domain: KeyedDomain,
  entries: unknown,
): IntervalEntry<T, V>[] {
  expectJSON(Array.isArray(entries), 'an array of entries', entries);
  return Array.from(entries, (entry: unknown) => {
    const value = isRecord(entry) ? valueFromJSON(entry.value) : undefined;
    expectJSON(value !== undefined, 'an entry with a value', entry);
    return [toRangeExtd<T>(boundsFromJSON(domain, entry)), value as V];
  });
}
