import { attempt } from '../checks/errors.js';
import { isInfinite } from '../model/cut.js';
import { isUnset, type KeyedDomain } from '../model/domain.js';
import { boundsOf, isStartEnd } from './read-range.js';

/** Whether two things are ends in a domain. One of the caller's own may hold arrays or objects. */
function areEnds(domain: KeyedDomain, pair: readonly unknown[]): boolean {
  if (isUnset(domain)) return false;
  const keys = pair
    .filter((end) => end !== null && !isInfinite(end))
    .map((end) => domain.toKey(end));
  const [first, second = first] = keys;
  if (first === undefined || keys.includes(undefined)) return false;
  // A domain that was given only `compare` takes anything, until it has to order it.
  return attempt(() => domain.order(first, second as typeof first)) !== undefined;
}

/** Whether a value is a list of ranges, perhaps an empty one, and so not a pair of ends. */
export function isRangeList(domain: KeyedDomain, value: unknown): value is readonly unknown[] {
  if (!Array.isArray(value)) return false;
  const first: unknown = value[0];
  if (typeof first !== 'object') return value.length === 0;
  const isRange = Array.isArray(first) || boundsOf(first) !== undefined || isStartEnd(first);
  return isRange && (value.length !== 2 || !areEnds(domain, value));
}
