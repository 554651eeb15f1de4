import { cutsOf } from '@spanwise/interval-set/internal';
import { integers, type DomainOptions, type ValueFor } from '@spanwise/range-core';
import { choiceOf, expectArgument, flagOf, optionsOf } from '@spanwise/range-core/internal/checks';
import {
  areInOrder,
  isInfinite,
  keyOf,
  type Key,
  type KeyedDomain,
  type Rounding,
} from '@spanwise/range-core/internal/model';
import type { Uninferred } from '@spanwise/range-core/internal/ranges';
import { parseDomain } from '@spanwise/range-extd/internal';

/** Options of `SparseRange.parse` and `tryParse`. */
export interface SparseParseOptions<T> extends DomainOptions<T> {
  /** The least member allowed. An open start stops there, and `-3` is one unless this is negative. */
  readonly min?: ValueFor<Uninferred<T>>;
  /** The greatest member allowed. An open end stops there. */
  readonly max?: ValueFor<Uninferred<T>>;
  /** Whether an end may leave out the digits that it shares with its begin: `142-5` for 142 to 145. */
  readonly abbreviated?: boolean;
  /** Lets the digits of a time below a millisecond go, down or up, where the domain has none. */
  readonly round?: 'floor' | 'ceil';
}

/** How a list is to be read. */
export interface ListRules {
  readonly domain: KeyedDomain;
  /** The keys of `min` and `max`, or infinities. */
  readonly min: Key;
  readonly max: Key;
  readonly isAbbreviated: boolean;
  readonly round: Rounding | undefined;
  /** Whether no value has a separator or a dash of a list in it, as a string may. */
  readonly hasPlainValues: boolean;
  /** Whether the values are numbers or bigints. */
  readonly isOfNumbers: boolean;
}

/** A caller's options, checked. */
export function readListRules<T>(given: SparseParseOptions<T> | undefined): ListRules {
  // A sparse range can stand in for `{ domain }`, and its own `min` and `max` are then no options.
  const options = cutsOf(given) ? { domain: given?.domain } : optionsOf(given);
  const domain = parseDomain(options.domain, integers);
  const min = limitOf(domain, options.min, -Infinity);
  const max = limitOf(domain, options.max, Infinity);
  expectArgument(areInOrder(domain, min, max), 'a min no greater than max', [
    options.min,
    options.max,
  ]);
  const isOfNumbers = domain.isStoredAsNumber === true || domain.name === 'bigints';
  const isAbbreviated = flagOf('abbreviated', options.abbreviated);
  expectArgument(
    !isAbbreviated || (isOfNumbers && domain.isDiscrete),
    'integers or bigints for abbreviated',
    domain.name,
  );
  return {
    domain,
    min,
    max,
    isAbbreviated,
    round: choiceOf('round', options.round, [undefined, 'floor', 'ceil'] as const),
    hasPlainValues: domain.limits !== undefined,
    isOfNumbers,
  };
}

function limitOf(domain: KeyedDomain, value: unknown, missing: number): Key {
  if (value === undefined) return missing;
  return isInfinite(value) ? value : keyOf(domain, value);
}
