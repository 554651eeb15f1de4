import { expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { isDateTime } from '@spanwise/range-core/internal/time-values';
import type { DateTime, Zone } from 'luxon';
import { Clock } from './clock.js';
import { A_ZONE, checkedZone } from './zone-names.js';

/** An IANA name such as `Europe/Paris`, `UTC`, an offset such as `+05:30`, or a Luxon `Zone`. */
export type ZoneLike = string | Zone;

/** The option that names a zone. */
export interface ZoneOptions {
  /** By default the zone of the first `DateTime` given, or else UTC. */
  readonly zone?: ZoneLike;
  /** The same as `zone`, by the name that `Intl` and Temporal use. */
  readonly timeZone?: ZoneLike;
}

/** Options that need a zone, which may be given as `timeZone` instead. */
export type Zoned<O extends { readonly zone: ZoneLike }> =
  O | (Omit<O, 'zone'> & { readonly timeZone: ZoneLike });

/** The clock of a zone that Luxon knows. */
export type ZoneClock = Clock<Zone>;

// A clock remembers the changes that it has found, so each zone keeps one.
const byZone = new WeakMap<Zone, ZoneClock>();
const byName = new Map<string, ZoneClock>();
const MOST_NAMES = 2000;

function clockOfName(name: string): ZoneClock {
  const known = byName.get(name);
  if (known) return known;
  const clock = clockOfZone(checkedZone(name));
  if (byName.size >= MOST_NAMES) byName.clear();
  // What these stand for can change while a program runs.
  if (!/^(default|local|system)$/i.test(name)) byName.set(name, clock);
  return clock;
}

function clockOfZone(zone: Zone): ZoneClock {
  if (zone.type === 'system') return new Clock(zone);
  const known = byZone.get(zone);
  if (known) return known;
  const clock = new Clock(checkedZone(zone));
  byZone.set(zone, clock);
  return clock;
}

/** The clock of a zone, which must exist. */
export function clockOf(given: ZoneLike | undefined): ZoneClock {
  if (typeof given === 'string') return clockOfName(given);
  expectArgument(typeof given?.offset === 'function', A_ZONE, given);
  return clockOfZone(given);
}

/** The zone that options name, as `zone` or as `timeZone`. */
export function zoneIn(options: ZoneOptions | undefined): ZoneLike | undefined {
  const { zone, timeZone } = optionsOf(options);
  if (zone === undefined) return timeZone;
  if (timeZone !== undefined && !clockOf(zone).zone.equals(clockOf(timeZone).zone)) {
    const names = [zone, timeZone].map((each) => clockOf(each).zone.name);
    refuse('AMBIGUOUS', 'zone or timeZone, or the same for both', names);
  }
  return zone;
}

/** The clock that options name, or else that of `sample` if it is a `DateTime`, or else UTC's. */
export function clockFor(options: ZoneOptions | undefined, sample: unknown): ZoneClock {
  const zone = zoneIn(options);
  if (zone !== undefined) return clockOf(zone);
  const hasZone = isDateTime(sample) && sample.isValid;
  return clockOf(hasZone ? (sample as DateTime).zone : 'utc');
}
