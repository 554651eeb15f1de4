import { floorMillis, nanosPastMillis, toNanos } from '../calendar/nanos.js';
import { refuse, SpanwiseError } from '../checks/errors.js';
import { isInfinite, type Key } from '../model/cut.js';
import { WHOLE_MILLISECONDS, type KeyedDomain } from '../model/domain.js';
import { nanoInstantDomain } from './instant-domains.js';

/** Holds any instant exactly, for comparing those that a domain of milliseconds cannot hold. */
const exactInstants: KeyedDomain = nanoInstantDomain({
  name: 'instants',
  fromKey: (key: bigint) => exactInstants.write(key),
});

/** A key of one domain as a key of another that it can mix with. Refused if digits would be lost. */
export function convertKey(from: KeyedDomain, to: KeyedDomain, key: Key): Key {
  if (isInfinite(key) || from.epochUnit === to.epochUnit) return key;
  if (to.epochUnit === 'nanosecond') return toNanos(key as number);
  if (nanosPastMillis(key as bigint) === 0) return floorMillis(key as bigint);
  return refuse('INVALID_VALUE', WHOLE_MILLISECONDS, from.write(key));
}

/**
 * Runs an action that reads a caller's values in `domain`. If these are instants that are too fine
 * for it, runs it again in a domain that holds them, so that they can still be compared.
 */
export function inFineEnoughDomain<R>(domain: KeyedDomain, action: (domain: KeyedDomain) => R): R {
  if (domain.epochUnit !== 'millisecond') return action(domain);
  try {
    return action(domain);
  } catch (error) {
    // Of a domain of milliseconds, only a finer instant asks for another domain.
    const isTooFine = error instanceof SpanwiseError && error.option === 'domain';
    if (!isTooFine) throw error;
    return action(exactInstants);
  }
}
