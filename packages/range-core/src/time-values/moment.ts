import { DAY_MS } from '../calendar/civil.js';
import { clockOfZone, type ZoneRules } from '../calendar/clock.js';
import { offsetText } from '../calendar/iso-time.js';
import { attempt, refuse } from '../checks/errors.js';
import type { TimeKind } from './kind.js';

/** A Moment or Day.js value. */
export interface MomentLike {
  isValid(): boolean;
  toDate(): Date;
  utcOffset(): number;
  valueOf(): number;
}

/** The methods that Day.js took over from Moment. */
interface Moment extends MomentLike {
  /** Moment's mark; and its zone, under Moment Timezone. */
  readonly _isAMomentObject?: boolean;
  readonly _z?: { readonly name: string } | null;
  readonly _isUTC?: boolean;
  /** Day.js's mark; its UTC mode; its fixed offset; and its zone, under the timezone plugin. */
  readonly $isDayjsObject?: boolean;
  readonly $u?: boolean;
  readonly $offset?: number;
  readonly $x?: { readonly $timezone?: string };
  clone(): Moment;
  add(count: number, unit: 'millisecond'): Moment;
  locale(): string;
  tz?(zone: string): Moment;
}

function isMoment(value: unknown): value is Moment {
  const candidate = value as Partial<Moment> | null;
  return candidate?._isAMomentObject === true || candidate?.$isDayjsObject === true;
}

function zoneNameOf(value: Moment): string {
  const isFixed = value._isUTC || value.$u || value.$offset !== undefined;
  const name = value._z?.name ?? value.$x?.$timezone;
  return name ?? (isFixed ? `UTC${offsetText(value.utcOffset()).replace('Z', '')}` : 'system');
}

function atMillis(like: Moment, millis: number): Moment {
  let moved = like.clone().add(millis - like.valueOf(), 'millisecond');
  // With a fixed offset, Day.js moves by an hour too much over a change of the system's clock.
  if (moved.valueOf() !== millis) moved = moved.add(millis - moved.valueOf(), 'millisecond');
  // In a named zone it keeps the old offset until it is told the zone again.
  const zone = like.$x?.$timezone;
  const zoned = zone === undefined ? undefined : moved.tz?.(zone);
  if (zoned?.valueOf() === millis) return zoned;
  if (moved.valueOf() === millis) return moved;
  return refuse('OUT_OF_RANGE', 'an instant that its library can hold', millis);
}

function zoneOf(value: Moment): ZoneRules {
  const name = zoneNameOf(value);
  return {
    name,
    type: name === 'system' ? 'system' : undefined,
    isUniversal: name.startsWith('UTC'),
    offset: (millis) => atMillis(value, millis).utcOffset(),
  };
}

/** Moment and Day.js, which differ only in their marks. Their ranges are stored as `instants`. */
export const momentKind: TimeKind<Moment> = {
  name: 'instants',
  is: isMoment,
  millisOf: (value) => (value.isValid() ? value.valueOf() : NaN),
  atMillis,
  zoneOf,
  dayOf: (value) => Math.floor((value.valueOf() + value.utcOffset() * 60_000) / DAY_MS),
  addDays(value, days) {
    if (days === 0) return value.clone();
    const clock = clockOfZone(zoneOf(value));
    return attempt(() => atMillis(value, clock.addCalendar(value.valueOf(), 0, days)));
  },
  variantOf: (value) => `${zoneNameOf(value)} ${value.locale()}`,
};
