import type { IntervalSet } from '@spanwise/interval-set';
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { isRecord, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON, INSPECT, openJSON } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type { DateTime } from 'luxon';
import { frameOn } from '../instants/frame.js';
import type { Instant } from '../instants/instant.js';
import type { InstantSet, TemporalResult, TemporalSet, TemporalValue } from '../ranges/accepted.js';
import { rangesIn, sampleOf, setIn } from '../ranges/read-ranges.js';
import { clockOf, storedZoneOf, zoneIn, type Zoned, type ZoneLike } from '../zones/zones.js';
import { copyOfHours, readWeeklyHours, type WeeklyHours } from './hours.js';
import { Timetable } from './timetable.js';
import { isSameData, keepHidden } from './value-objects.js';

/** Options of `WeeklySchedule`. */
export interface WeeklyScheduleOptions {
  /** The zone whose wall clock the hours refer to. It may be given as `timeZone`. */
  readonly zone: ZoneLike;
  /** The windows, by the day on which they start. */
  readonly hours: WeeklyHours;
}

/** What `toJSON` gives for a `WeeklySchedule`. */
export interface WeeklyScheduleJSON {
  readonly type: 'WeeklySchedule';
  readonly version: 1;
  readonly zone: string;
  readonly hours: WeeklyHours;
}

/** The zone and the hours of a stored schedule of this type, with its other fields. */
export function openScheduleJSON(
  json: unknown,
  type: string,
): WeeklyScheduleOptions & Record<string, unknown> {
  const fields = openJSON(json, type);
  const { zone, hours } = fields;
  expectJSON(typeof zone === 'string', 'the name of a zone', zone);
  expectJSON(isRecord(hours), 'an object of hours', hours);
  return { ...fields, zone, hours: hours as WeeklyHours };
}

/**
 * Immutable wall-clock windows that repeat every week.
 *
 * @example
 * const nights = new WeeklySchedule({ zone: 'Europe/Berlin', hours: { daily: '22:00-07:00' } });
 * nights.has('2024-03-31T06:30'); // true
 * @throws `INVALID_TEXT` for a bad day or window, `NEVER_OPEN` for no window, `UNKNOWN_ZONE`.
 */
export class WeeklySchedule {
  private readonly definition: { readonly zone: string; readonly hours: WeeklyHours };
  declare private readonly timetable: () => Timetable;

  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const { hours } = optionsOf(options);
    const clock = clockOf(zoneIn(options));
    const week = readWeeklyHours(hours);
    const all = week.flat();
    if (!all.length) refuse('NEVER_OPEN', 'hours with at least one window', hours);
    this.definition = { zone: clock.zone.name, hours: copyOfHours(options.hours) };
    keepHidden(this, 'timetable', new Timetable(clock, { on: (day) => week[weekdayOf(day)], all }));
  }

  /** The schedule that `toJSON` stored. */
  static fromJSON(this: void, json: unknown): WeeklySchedule {
    const { zone, hours } = openScheduleJSON(json, 'WeeklySchedule');
    return new WeeklySchedule({ zone, hours });
  }

  /** The name of the zone. */
  get zone(): string {
    return this.timetable().clock.zone.name;
  }

  /** Whether the wall-clock time of an instant is in a window. */
  has(instant: Instant): boolean {
    return this.timetable().has(instant);
  }

  /** Whether every instant of a range or a set is in a window. */
  isSupersetOf(range: InstantSet): boolean {
    const timetable = this.timetable();
    const frame = frameOn(timetable.clock, sampleOf(range));
    const ranges = rangesIn(frame, range);
    return setIn(frame, timetable.openParts(frame, ranges)).equals(setIn(frame, ranges));
  }

  /** Whether any instant of a range or a set is in a window. */
  overlaps(range: InstantSet): boolean {
    return !this.within(range).isEmpty;
  }

  /** The parts of a range or a set of Temporal values that are in a window. */
  within<T extends TemporalValue = never>(range: TemporalSet<T>): IntervalSet<TemporalResult<T>>;
  /** The parts of a range or a set that are in a window. */
  within(range: InstantSet): IntervalSet<DateTime>;
  within(range: unknown): unknown {
    return this.timetable().within(range);
  }

  /** The zone and the hours, for `fromJSON`. */
  toJSON(): WeeklyScheduleJSON {
    const zone = storedZoneOf(this.timetable().clock);
    return { type: 'WeeklySchedule', version: 1, zone, hours: copyOfHours(this.definition.hours) };
  }

  [EQUALS](other: object): boolean {
    return isSameData(
      this.definition,
      (other as Partial<Record<'definition', unknown>>).definition,
    );
  }

  [INSPECT](): string {
    return `WeeklySchedule<${this.zone}> ${JSON.stringify(this.definition.hours)}`;
  }
}
