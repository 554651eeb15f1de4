import { type Clock, clockOfZone, zoneInText } from '@spanwise/range-core/internal/calendar';
import {
  BoundedCache,
  expectArgument,
  optionsOf,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { isDateTime, timeKindOf } from '@spanwise/range-core/internal/time-values';
import { FixedOffsetZone, Info, type DateTime, type Zone } from 'luxon';
import { A_ZONE, expectClearName, offsetNamed } from './zone-names.js';

/** An IANA name such as `Europe/Paris`, `UTC`, an offset such as `+05:30`, or a Luxon `Zone`. */
export type ZoneLike = string | Zone;

/** The option that names a zone. */
export interface ZoneOptions {
  /** By default the zone of the first value given, if it has one, or else UTC. */
  readonly zone?: ZoneLike;
  /** The same as `zone`, by the name that `Intl` and Temporal use. */
  readonly timeZone?: ZoneLike;
}

/** Options that need a zone, which may be given as `timeZone` instead. */
export type Zoned<O extends { readonly zone: ZoneLike }> =
  | O
  | (Omit<O, 'zone'> & { readonly timeZone: ZoneLike });

/** The clock of a zone that Luxon knows. */
export type ZoneClock = Clock<Zone>;

// Checking a zone costs more than most calls do, so it is done once.
const checked = new WeakSet<Zone>();
const byName = /* @__PURE__ */ new BoundedCache<string, ZoneClock>(2000);

function luxonZoneNamed(name: string): Zone {
  const offset = offsetNamed(name);
  return offset === undefined ? Info.normalizeZone(name) : FixedOffsetZone.instance(offset);
}

/** The zone that a name or an offset stands for, which must be real and mean what it says. */
function checkedZone(given: string | Zone): Zone {
  const isName = typeof given === 'string';
  const zone = isName ? luxonZoneNamed(given) : given;
  const name = isName ? given : given.name;
  if (zone.type === 'iana') expectClearName(name);
  // Luxon takes any number of hours for a fixed offset.
  const isReal = zone.isValid && !(zone.isUniversal && Math.abs(zone.offset(0)) >= 24 * 60);
  return isReal ? zone : refuse('UNKNOWN_ZONE', A_ZONE, name);
}

function clockOfName(name: string): ZoneClock {
  const known = byName.get(name);
  if (known) return known;
  const clock = clockOfZone(checkedZone(name));
  // What these stand for can change while a program runs.
  return /^(default|local|system)$/i.test(name) ? clock : byName.remember(name, clock);
}

/** The clock of a zone, which must exist. */
export function clockOf(given: ZoneLike | undefined): ZoneClock {
  if (typeof given === 'string') return clockOfName(given);
  expectArgument(typeof given?.offset === 'function', A_ZONE, given);
  if (!checked.has(given)) checked.add(checkedZone(given));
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

/** The zone that a value was given. Moment and Day.js values in the system's have none, like a `Date`. */
export function zoneOfValue(value: unknown): ZoneLike | undefined {
  if (typeof value === 'string') return zoneInText(value);
  if (isDateTime(value)) return value.isValid ? (value as DateTime).zone : undefined;
  const kind = timeKindOf(value);
  if (!kind?.zoneOf || isNaN(kind.millisOf(value))) return undefined;
  const zone = kind.zoneOf(value);
  return zone.type === 'system' ? undefined : zone.name;
}

/** The clock that options name, or else that of the zone of `sample`, or else UTC's. */
export function clockFor(options: ZoneOptions | undefined, sample: unknown): ZoneClock {
  const zone = zoneIn(options);
  return clockOf(zone === undefined ? (zoneOfValue(sample) ?? 'utc') : zone);
}

/** The name by which a zone is stored, and found again. */
export function storedZoneOf({ zone }: ZoneClock): string {
  const isNamed = ['iana', 'fixed', 'system'].includes(zone.type);
  return isNamed ? zone.name : refuse('UNSUPPORTED', 'an IANA zone or an offset', zone.name);
}
