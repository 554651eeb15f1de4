import { areInOrder, between, nothing, type Bounds } from './bounds.js';
import { cut } from './cut.js';
import { isUnset, type DomainOptions, type Key, type Scale } from './domain.js';
import { builtInDomain } from './domains/built-in.js';
import { chosenDomain } from './domains/default.js';
import { refuse } from './errors.js';
import { isRecord, optionsOf } from './guards.js';
import { readKey } from './text.js';

/** Refuses malformed JSON unless `condition` holds. */
export function expectJSON(
  condition: unknown,
  expected: string,
  given: unknown,
): asserts condition {
  if (!condition) refuse('INVALID_JSON', expected, given);
}

/** The fields of stored JSON, after a check of its type and format version. */
export function openJSON(json: unknown, type: string): Record<string, unknown> {
  const isKnown = isRecord(json) && json.type === type && json.version === 1;
  expectJSON(isKnown, `an object with type ${type} and version 1`, json);
  return json;
}

/** The domain of stored JSON: the caller's, which must have the stored name, or a built-in one. */
export function domainFromJSON<T>(name: unknown, options: DomainOptions<T> | undefined): Scale {
  const chosen = chosenDomain(optionsOf(options).domain);
  expectJSON(typeof name === 'string', 'the name of a domain', name);
  const domain = isUnset(chosen) ? builtInDomain(name) : chosen;
  if (domain && (domain.name === name || name === 'any')) return domain;
  return refuse(
    'DOMAIN_MISMATCH',
    `{ domain } to be the stored domain, ${name.slice(0, 80)}`,
    domain?.name,
  );
}

/** The inverse of `boundsToJSON`. */
export function boundsFromJSON(domain: Scale, json: unknown): Bounds {
  expectJSON(isRecord(json), 'a range', json);
  const { begin, end, bounds } = json;
  if (bounds === 'empty' && begin === null && end === null) return nothing(domain);
  expectJSON(typeof bounds === 'string' && /^[[(][\])]$/.test(bounds), 'bounds such as [)', bounds);
  const toKey = (stored: unknown, missing: number): Key => {
    if (stored === null) return missing;
    const isText = typeof stored === 'string' && !isUnset(domain);
    const key = domain.locate ? domain.toKey(stored) : isText ? readKey(domain, stored) : undefined;
    return key ?? refuse('INVALID_JSON', domain.expected, stored);
  };
  const [from, to] = [toKey(begin, -Infinity), toKey(end, Infinity)];
  expectJSON(areInOrder(domain, from, to), 'ends in ascending order', json);
  return between(domain, cut(from, +(bounds[0] === '(')), cut(to, +(bounds[1] === ']')));
}

/** The bounds of a stored `Range` or `RangeExtd`. */
export function rangeFromJSON<T>(json: unknown, options: DomainOptions<T> | undefined): Bounds {
  return boundsFromJSON(domainFromJSON(openJSON(json, 'Range').domain, options), json);
}
