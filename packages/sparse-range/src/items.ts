import type { IntervalSet } from '@spanwise/interval-set';
import {
  buildCuts,
  cutsOf,
  forEachItem,
  knownCountOf,
  readOperand,
  SetBuilder,
  toIntervalSet,
  type CutList,
} from '@spanwise/interval-set/internal';
import { integers, type DomainOptions } from '@spanwise/range-core';
import { expectArgument, optionsOf } from '@spanwise/range-core/internal/checks';
import { chosenDomain, settleDomain } from '@spanwise/range-core/internal/domains';
import {
  ABOVE,
  BELOW,
  between,
  cut,
  isUnset,
  keyOf,
  type Bounds,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { boundsOf, readRange } from '@spanwise/range-core/internal/ranges';

function isRange(item: unknown): boolean {
  return boundsOf(item) !== undefined || (Array.isArray(item) && item.length === 2);
}

/** `given` if it is set, otherwise the domain of a value or a range, with numbers as integers. */
export function domainOfItem(given: KeyedDomain, item: unknown): KeyedDomain {
  if (!isUnset(given)) return given;
  const domain = isRange(item) ? readRange(given, item).domain : settleDomain(given, item);
  return domain.isReal ? (integers as KeyedDomain) : domain;
}

function readItem(given: KeyedDomain, item: unknown): Bounds {
  const domain = domainOfItem(given, item);
  if (isRange(item)) return readRange(domain, item);
  const key = keyOf(domain, item);
  return between(domain, cut(key, BELOW), cut(key, ABOVE));
}

/** The set of values and ranges. A set keeps its own domain unless one is given. */
export function readItems(given: KeyedDomain, items: Iterable<unknown>): CutList {
  const ready = cutsOf(items);
  if (ready) return buildCuts(given, toIntervalSet(ready));
  const list = boundsOf(items) ? [items] : items;
  const builder = new SetBuilder(given, knownCountOf(list));
  forEachItem(list, (item) => builder.addBounds(readItem(builder.domain, item)));
  return builder.build();
}

/** The argument of an operation: a set of the same domain, a range or a single value. */
export function readArgument(domain: KeyedDomain, other: unknown): CutList {
  return cutsOf(other) ? readOperand(domain, other) : readItems(domain, [other]);
}

/** Arguments of an operation, as sets of one domain. */
export function* readParts<T>(
  parts: Iterable<unknown>,
  options: DomainOptions<T> | undefined,
): Generator<IntervalSet<T>> {
  expectArgument(typeof parts === 'object' && parts?.[Symbol.iterator], 'an iterable', parts);
  let domain = chosenDomain(optionsOf(options).domain);
  for (const part of parts) {
    const cuts = readArgument(domain, part);
    if (isUnset(domain)) domain = cuts.domain;
    yield toIntervalSet(cuts);
  }
}
