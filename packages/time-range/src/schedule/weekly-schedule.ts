import type { IntervalSet } from '@spanwise/interval-set';
import type { AsJSON } from '@spanwise/range-core';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type { BusinessCalendarJSON } from '../days/calendar-like.js';
import { frameOn } from '../instants/frame.js';
import { millisOf, type Instant } from '../instants/instant.js';
import type { InstantSet, TemporalValue, TimeInput, TimeResult } from '../ranges/accepted.js';
import { rangesIn, sampleOf, setIn } from '../ranges/read-ranges.js';
import type { ZoneClock, Zoned } from '../zones/zones.js';
import {
  readSchedule,
  scheduleFromJSON,
  scheduleToJSON,
  type Definition,
  type WeeklyScheduleOptions,
} from './definition.js';
import type { WeeklyHours } from './hours.js';
import { openParts, openWithin } from './open-parts.js';
import type { Overrides } from './overrides.js';
import type { Timetable } from './timetable.js';
import { isSameData, keepHidden } from './value-objects.js';

/** What `toJSON` returns for a `WeeklySchedule`. */
export interface WeeklyScheduleJSON {
  readonly type: 'WeeklySchedule';
  /** It is 2 if the schedule has holidays or overrides, and only then has the fields for them. */
  readonly version: 1 | 2;
  readonly zone: string;
  readonly hours: WeeklyHours;
  readonly holidays?: readonly string[];
  readonly overrides?: Overrides;
  /** The calendar that was given as `holidays`, if one was. */
  readonly calendar?: BusinessCalendarJSON;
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
  private readonly definition: Definition;
  declare private readonly timetable: () => Timetable<ZoneClock>;

  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const [definition, timetable] = readSchedule('WeeklySchedule', options);
    this.definition = definition;
    keepHidden(this, 'timetable', timetable);
  }

  /** The schedule that `toJSON` stored. */
  static fromJSON(this: void, json: unknown): WeeklySchedule {
    return new WeeklySchedule(scheduleFromJSON(json, 'WeeklySchedule'));
  }

  /** The name of the zone. */
  get zone(): string {
    return this.timetable().clock.zone.name;
  }

  /** Whether the wall-clock time of an instant is in a window. */
  has(instant: Instant): boolean {
    const timetable = this.timetable();
    return timetable.has(millisOf(timetable.clock, instant));
  }

  /** Whether every instant of a range or a set is in a window. */
  isSupersetOf(range: InstantSet): boolean {
    const timetable = this.timetable();
    const frame = frameOn(timetable.clock, sampleOf(range));
    const ranges = rangesIn(frame, range);
    return setIn(frame, openParts(timetable, frame, ranges)).equals(setIn(frame, ranges));
  }

  /** Whether any instant of a range or a set is in a window. */
  overlaps(range: InstantSet): boolean {
    return !this.within(range).isEmpty;
  }

  /** The parts of a range or a set that are in a window. */
  within<T extends TemporalValue = TemporalValue>(
    range: TimeInput<T>,
  ): IntervalSet<TimeResult<T>, true> {
    return openWithin(this.timetable(), range);
  }

  /** The zone and the hours, for `fromJSON`. */
  toJSON(): AsJSON<WeeklyScheduleJSON> {
    const stored = scheduleToJSON(this.definition, this.timetable().clock);
    const { zone, hours, holidays, overrides, calendar } = stored;
    const hasExceptions = calendar || holidays.length > 0 || Object.keys(overrides).length > 0;
    return hasExceptions
      ? { type: 'WeeklySchedule', ...stored, version: 2 }
      : { type: 'WeeklySchedule', version: 1, zone, hours };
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
