import { readDuration } from '../calendar/duration.js';
import { floorMillis, nanosPastMillis } from '../calendar/nanos.js';
import { refuse } from '../checks/errors.js';
import { createDomain, unsupported, type DomainParts, type KeyedDomain } from './domain.js';
import { durationStride } from './iteration/duration-stride.js';

/** A dense domain of time whose keys are nanoseconds from `least` to `greatest`, as bigints. */
export function nanosDomain<T>(
  least: bigint,
  greatest: bigint,
  parts: DomainParts<T>,
): KeyedDomain<T> {
  function addNanos(key: bigint, nanos: bigint): bigint {
    const sum = key + nanos;
    if (sum >= least && sum <= greatest) return sum;
    return refuse('OUT_OF_RANGE', `a result within ${parts.name}`, `${sum} nanoseconds`);
  }
  return createDomain({
    limits: [least, greatest],
    addNanos,
    add: (key: bigint, millis) => addNanos(key, readDuration(millis).nanos),
    distance: (from: bigint, to: bigint) =>
      floorMillis(to - from) + nanosPastMillis(to - from) / 1_000_000,
    stride(domain, lower, upper, by) {
      if (by === undefined) return unsupported(domain, 'iterate without step(by)');
      return durationStride(domain, lower, upper, readDuration(by));
    },
    ...parts,
  });
}
