import { isInfinite } from '../cut.js';
import { createScale, isUnset, scaleOf, type Domain, type Scale } from '../domain.js';
import { refuse } from '../errors.js';
import { isDate } from '../guards.js';
import { bigints } from './bigints.js';
import { instants } from './instants.js';
import { reals } from './reals.js';
import { strings } from './strings.js';

/** Stands in until a finite value settles the domain. Every valid value has the same key. */
export const unset: Scale = createScale({
  name: 'any',
  expected: 'a value',
  isNumeric: true,
  toKey: (value) =>
    value == null || Object.is(isDate(value) ? +value : value, NaN) ? undefined : 0,
});

const BY_TYPE: Partial<Record<string, object>> = {
  number: reals,
  bigint: bigints,
  string: strings,
};

/** The domain that a caller chose, checked; `unset` if there is none. */
export function chosenDomain<T>(domain: Domain<T> | undefined): Scale {
  return domain === undefined ? unset : scaleOf(domain);
}

/** `domain` if it is set, otherwise the default for the type of `value`. */
export function settleDomain(domain: Scale, value: unknown): Scale {
  if (!isUnset(domain) || isInfinite(value)) return domain;
  const found = BY_TYPE[typeof value] ?? (isDate(value) ? instants : undefined);
  return (
    (found as Scale) ??
    refuse('INVALID_VALUE', 'a number, bigint, string or Date, or { domain }', value)
  );
}
