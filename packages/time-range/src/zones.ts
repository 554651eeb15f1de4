import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { isDateTime } from '@spanwise/range-core/internal/time-values';
import { Info, type DateTime, type Zone } from 'luxon';
import { Clock } from './clock.js';

/** An IANA name such as `Europe/Paris`, `UTC`, an offset such as `UTC+5:30`, or a Luxon `Zone`. */
export type ZoneLike = string | Zone;

/** The option that names a zone. */
export interface ZoneOptions {
  /** By default the zone of the first `DateTime` given, or else UTC. */
  readonly zone?: ZoneLike;
}

/** The clock of a zone that Luxon knows. */
export type ZoneClock = Clock<Zone>;

const A_ZONE = 'a zone such as Europe/Paris or UTC';

// Luxon keeps one object for each named zone, so this remembers the changes found in each.
const clocks = new WeakMap<Zone, ZoneClock>();

function zoneOf(given: ZoneLike | undefined): Zone {
  const isName = typeof given === 'string';
  expectArgument(isName || typeof given?.offset === 'function', A_ZONE, given);
  const zone = Info.normalizeZone(given);
  // Luxon takes any number of hours for a fixed offset.
  const isReal = zone.isValid && !(zone.isUniversal && Math.abs(zone.offset(0)) >= 24 * 60);
  return isReal ? zone : refuse('UNKNOWN_ZONE', A_ZONE, isName ? given : given?.name);
}

/** The clock of a zone, which must exist. */
export function clockOf(given: ZoneLike | undefined): ZoneClock {
  const zone = zoneOf(given);
  // The system's zone can change while a program runs.
  if (zone.type === 'system') return new Clock(zone);
  const clock = clocks.get(zone) ?? new Clock(zone);
  clocks.set(zone, clock);
  return clock;
}

/** The clock of `zone`, or else of `sample` if that is a `DateTime`, or else of UTC. */
export function clockFor(zone: ZoneLike | undefined, sample: unknown): ZoneClock {
  if (zone !== undefined) return clockOf(zone);
  const hasZone = isDateTime(sample) && sample.isValid;
  return clockOf(hasZone ? (sample as DateTime).zone : 'utc');
}
