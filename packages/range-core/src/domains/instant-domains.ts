import { addOnClock, clockOfZone, MAX_INSTANT, type ZoneRules } from '../calendar/clock.js';
import { type WrittenTime } from '../calendar/iso-time.js';
import { floorMillis, nanosPastMillis } from '../calendar/nanos.js';
import { exactIsoText, fullIsoText } from '../calendar/write-time.js';
import { readZonedTime } from '../calendar/zoned-text.js';
import { moveKey, wholeMillis } from '../model/amount.js';
import type { KeyedDomain } from '../model/domain.js';
import { measuredStride } from '../model/iteration/stride.js';
import { nanosDomain } from '../model/nanos-domain.js';
import { numericDomain } from '../model/numeric-domain.js';
import { nanosOf, nanosOfTime, placeOf, placeOfTime } from '../time-values/instant.js';
import type { TimeKind } from '../time-values/kind.js';

// Every domain of instants takes every type of instant. They differ in the type that they give
// back, in their zone, and in whether their keys are milliseconds or nanoseconds.

const MAX_NANOS = 8_640_000_000_000_000_000_000n;
const OTHER_INSTANTS = 'a DateTime, Temporal, Day.js or Moment instant, or ISO 8601 text';

/** The key of a place among the milliseconds, if it is on one. */
export function wholeKey(place: number): number | undefined {
  // Adding zero turns -0 into 0.
  return Number.isInteger(place) && Math.abs(place) <= MAX_INSTANT ? place + 0 : undefined;
}

/** A place among the milliseconds, if it is within those of `Date`. */
export function placeIfInRange(place: number): number | undefined {
  return Math.abs(place) <= MAX_INSTANT ? place : undefined;
}

/** Text of a range's end as a time. As for `Date`, a day alone is UTC where there is no zone. */
function readEndTime(text: string, zone: ZoneRules | undefined): WrittenTime | undefined {
  const time = readZonedTime(text);
  const isDay = time && time.offset === undefined && !/[T ]/i.test(text);
  return isDay && !zone ? { ...time, offset: 0 } : time;
}

function timeIn(zone: ZoneRules | undefined, millis: number, nanos: number): WrittenTime {
  const wall = zone ? clockOfZone(zone).wallOf(millis) : millis;
  return { wall, nanos, offset: wall - millis };
}

function wordsFor(zone: ZoneRules | undefined): Pick<KeyedDomain, 'expected' | 'expectedText'> {
  const offset = zone ? '' : ' with an offset';
  return {
    expected: `a valid Date, ${OTHER_INSTANTS}${offset}`,
    expectedText: `an ISO 8601 time${offset}`,
  };
}

/** What makes a domain of instants: a name and a `fromKey`, and any part that differs. */
type InstantParts<T> = Partial<KeyedDomain<T>> & Pick<KeyedDomain<T>, 'name' | 'fromKey'>;

/** A domain of instants whose keys are milliseconds. */
export function millisDomain<T>(parts: InstantParts<T>): KeyedDomain<T> {
  const { zone } = parts;
  const domain: KeyedDomain<T> = numericDomain(-MAX_INSTANT, MAX_INSTANT, {
    ...wordsFor(zone),
    id: Symbol.for('spanwise.milliseconds'),
    epochUnit: 'millisecond',
    toKey: (value) => wholeKey(placeOf(value, zone)),
    locate: (value) => placeIfInRange(placeOf(value, zone)),
    addNanos: (key, nanos) => moveKey(domain, key, wholeMillis(nanos)),
    addCalendar:
      zone && ((key: number, months, days) => addOnClock(clockOfZone(zone), key, months, days)),
    timeAt: (key: number) => timeIn(zone, key, 0),
    write: (key: number) => fullIsoText(key, timeIn(zone, key, 0).offset ?? 0),
    read(text, round) {
      const place = placeOfTime(readEndTime(text, zone), zone);
      return wholeKey(round ? Math[round](place) : place);
    },
    // Unlike reals, time has no natural step of 1.
    stride: measuredStride,
    ...parts,
  });
  return domain;
}

/** A domain of instants whose keys are nanoseconds. */
export function nanoInstantDomain<T>(parts: InstantParts<T>): KeyedDomain<T> {
  const { zone } = parts;
  const timeAt = (key: bigint): WrittenTime => timeIn(zone, floorMillis(key), nanosPastMillis(key));
  return nanosDomain(-MAX_NANOS, MAX_NANOS, {
    ...wordsFor(zone),
    id: Symbol.for('spanwise.nanoseconds'),
    epochUnit: 'nanosecond',
    toKey: (value) => nanosOf(value, zone),
    timeAt,
    write: (key: bigint) => exactIsoText(timeAt(key)) + (zone ? `[${zone.name}]` : ''),
    read: (text) => nanosOfTime(readEndTime(text, zone), zone),
    ...parts,
  });
}

/** The domain that gives back instants of the type and zone of `sample`, which must not change. */
export function instantDomainLike<V>(kind: TimeKind<V>, sample: V): KeyedDomain<V> {
  const { name } = kind;
  const zone = kind.zoneOf?.(sample);
  if (!kind.nanosOf) {
    return millisDomain({ name, zone, fromKey: (key: number) => kind.atMillis(sample, key) });
  }
  const fine = kind as Required<TimeKind<V>>;
  const fromKey = (key: bigint): V => fine.atNanos(sample, key);
  const addCalendar = (key: bigint, months: number, days: number, years?: number): bigint =>
    fine.nanosOf(fine.addCalendar(fromKey(key), months, days, years));
  return nanoInstantDomain({ name, zone, fromKey, addCalendar: kind.addCalendar && addCalendar });
}
