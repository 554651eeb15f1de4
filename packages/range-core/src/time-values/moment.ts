import { addOnClock, clockOfZone, MAX_INSTANT, type ZoneRules } from '../calendar/clock.js';
import { offsetText } from '../calendar/iso-time.js';
import { zoneNamed } from '../calendar/named-zone.js';
import { refuse, unlessOutOfRange } from '../checks/errors.js';
import { dayjsAt } from './dayjs.js';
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
  /** Day.js's year; its UTC mode; its fixed offset; and its zone, under the timezone plugin. */
  readonly $y?: number;
  readonly $u?: boolean;
  readonly $offset?: number;
  readonly $x?: { readonly $timezone?: string };
  clone(): Moment;
  add(count: number, unit: 'millisecond'): Moment;
  locale(): string;
}

/** Whether the value is one of Day.js, valid or not. Before 1.11.10 those have no mark of their own. */
export function isDayjs(value: unknown): boolean {
  const candidate = value as Partial<Moment> | null | undefined;
  return typeof candidate?.$y === 'number' && typeof candidate.utcOffset === 'function';
}

/** Whether the value is one of Moment or Day.js, valid or not. */
export function isMoment(value: unknown): value is Moment {
  return (value as Partial<Moment> | null)?._isAMomentObject === true || isDayjs(value);
}

function zoneNameOf(value: Moment): string {
  const isFixed = value._isUTC || value.$u || value.$offset !== undefined;
  const name = value._z?.name ?? value.$x?.$timezone;
  return name ?? (isFixed ? `UTC${offsetText(value.utcOffset()).replace('Z', '')}` : 'system');
}

/** The zone of a Day.js value under the timezone plugin, which takes its offsets from `Intl` too. */
function namedZoneOf(value: Moment): ZoneRules | undefined {
  const name = value.$x?.$timezone;
  return name === undefined ? undefined : zoneNamed(name);
}

function atMillis(like: Moment, millis: number): Moment {
  if (!(Math.abs(millis) <= MAX_INSTANT))
    refuse('OUT_OF_RANGE', 'an instant that a Date can hold', millis);
  const moved = isDayjs(like)
    ? dayjsAt(like, millis, namedZoneOf(like)?.offset(millis) ?? like.$offset)
    : like.clone().add(millis - like.valueOf(), 'millisecond');
  // A walk takes OUT_OF_RANGE for its end, and this is a fault in the middle of it.
  if (moved.valueOf() !== millis)
    refuse('UNSUPPORTED', 'an instant that its library can hold', millis);
  return moved;
}

function zoneOf(value: Moment): ZoneRules {
  const name = zoneNameOf(value);
  return (
    namedZoneOf(value) ?? {
      name,
      type: name === 'system' ? 'system' : undefined,
      isUniversal: name.startsWith('UTC'),
      offset: (millis) => atMillis(value, millis).utcOffset(),
    }
  );
}

/** Moment and Day.js, which differ only in their marks. Their ranges are stored as `instants`. */
export const momentKind: TimeKind<Moment> = {
  name: 'instants',
  is: isMoment,
  millisOf: (value) => (value.isValid() ? value.valueOf() : NaN),
  atMillis,
  zoneOf,
  variantOf: (value) => `${zoneNameOf(value)} ${value.locale()}`,
};

/** The same time of day so many days on, or `undefined` if its library cannot hold it. */
export function addDaysToMoment(value: Moment, days: number): Moment | undefined {
  if (days === 0) return value.clone();
  const clock = clockOfZone(zoneOf(value));
  return unlessOutOfRange(() => atMillis(value, addOnClock(clock, value.valueOf(), 0, days)));
}
