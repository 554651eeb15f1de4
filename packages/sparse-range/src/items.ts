import {
  buildCuts,
  cutsOf,
  readOperand,
  toIntervalSet,
  type CutList,
} from '@spanwise/interval-set/internal';
import { integers } from '@spanwise/range-core';
import { listOf } from '@spanwise/range-core/internal/checks';
import { settleDomain } from '@spanwise/range-core/internal/domains';
import {
  ABOVE,
  BELOW,
  between,
  cut,
  isUnset,
  keyOf,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { boundsOf, readRange } from '@spanwise/range-core/internal/ranges';
import { toRangeExtd } from '@spanwise/range-extd/internal';

function isRange(item: unknown): boolean {
  return boundsOf(item) !== undefined || (Array.isArray(item) && item.length === 2);
}

/** `given` if it is set, otherwise the domain of the first item, with numbers as integers. */
export function domainOfItems(given: KeyedDomain, items: readonly unknown[]): KeyedDomain {
  if (!isUnset(given)) return given;
  for (const item of items) {
    const domain = isRange(item) ? readRange(given, item).domain : settleDomain(given, item);
    if (!isUnset(domain)) return domain.isReal ? (integers as KeyedDomain) : domain;
  }
  return given;
}

/** The set of values and ranges. A set keeps its own domain unless one is given. */
export function readItems(given: KeyedDomain, items: Iterable<unknown>): CutList {
  const ready = cutsOf(items);
  if (ready) return buildCuts(given, toIntervalSet(ready));
  const list = boundsOf(items) ? [items] : listOf(items);
  const domain = domainOfItems(given, list);
  const toRange = (item: unknown): unknown => {
    if (isRange(item)) return item;
    const key = keyOf(domain, item);
    return toRangeExtd(between(domain, cut(key, BELOW), cut(key, ABOVE)));
  };
  return buildCuts(domain, Array.from(list, toRange));
}

/** The argument of an operation: a set of the same domain, a range or a single value. */
export function readArgument(domain: KeyedDomain, other: unknown): CutList {
  return cutsOf(other) ? readOperand(domain, other) : readItems(domain, [other]);
}
