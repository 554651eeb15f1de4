import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import type { ZoneClock } from '@spanwise/time-range/internal';
import type { Line } from '../text/lines.js';
import { propertyOf } from '../text/properties.js';
import { itemsOf, readDuration, readWritten, type Length, type Written } from '../text/values.js';
import type { CalendarZones } from '../zones/calendar-zones.js';

/** A date or a time, with the clock that it is read on. */
export interface Time {
  readonly wall: number;
  readonly form: Written['form'] | 'zoned';
  readonly clock: ZoneClock;
}

/** A start, with a length if it has one of its own. */
export interface Period {
  readonly start: Time;
  readonly length: Length | undefined;
}

/** The instant of a time, or of the beginning of a date. */
export function instantOf({ clock, wall }: Time): number {
  return clock.instantOf(wall);
}

/** The instant at which something ends that starts at a wall time. */
export function endOf(clock: ZoneClock, wall: number, { days, millis }: Length): number {
  return clock.instantOf(wall + days * DAY_MS) + millis;
}

/** The length from a start to an end: days between two dates, and otherwise exact. */
export function lengthBetween(start: Time, end: Time, text: string): Length {
  const onWall = end.wall - start.wall;
  const isOfDays = start.form === 'date' && end.form !== 'utc' && onWall % DAY_MS === 0;
  let millis = isOfDays ? onWall : instantOf(end) - instantOf(start);
  // A start that the clocks skip moves on, and may pass an end that lies just after the gap.
  if (millis < 0 && end.clock === start.clock) millis = onWall;
  if (millis < 0) refuse('REVERSED_RANGE', 'an end that is not before the start', text);
  return isOfDays ? { days: millis / DAY_MS, millis: 0 } : { days: 0, millis };
}

function zonedValueOf(line: Line): { zone: string | undefined; value: string } {
  const { parameters, value } = propertyOf(line);
  const zone = parameters.tzid;
  // No time has a colon. It is part of a name such as (UTC+01:00) Paris, left without its quotes.
  const colon = value.lastIndexOf(':');
  if (zone === undefined || colon < 0 || /^\d{4}-/.test(value)) return { zone, value };
  return { zone: `${zone}:${value.slice(0, colon)}`, value: value.slice(colon + 1) };
}

function timeIn(text: string, zone: string | undefined, zones: CalendarZones, start?: Time): Time {
  const { wall, form } = readWritten(text);
  if (form === 'utc') return { wall, form, clock: zones.utc };
  if (form === 'local' && zone !== undefined)
    return { wall, form: 'zoned', clock: zones.named(zone.trim()) };
  return { wall, form, clock: start?.clock ?? zones.floating() };
}

/** The one time of a line. With no zone of its own it is on the clock of `start`, if that is given. */
export function readTime(line: Line, zones: CalendarZones, start?: Time): Time {
  const { zone, value } = zonedValueOf(line);
  return timeIn(value.trim().toUpperCase(), zone, zones, start);
}

/** The times or periods of a line, each read as by `readTime`. */
export function readPeriods(line: Line, zones: CalendarZones, eventStart?: Time): Period[] {
  const { zone, value } = zonedValueOf(line);
  const timeOf = (text: string): Time => timeIn(text, zone, zones, eventStart);
  return itemsOf(value).map((item) => {
    const slash = item.indexOf('/');
    if (slash < 0) return { start: timeOf(item), length: undefined };
    const start = timeOf(item.slice(0, slash));
    const rest = item.slice(slash + 1);
    if (rest.includes('P')) return { start, length: readDuration(rest) };
    return { start, length: lengthBetween(start, timeOf(rest), item) };
  });
}
