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
 * Immutable hours that repeat every week on the clock of one zone, with any holidays and other
 * exceptions.
 *
 * @example
 * ```ts
 * const nights = new WeeklySchedule({ zone: 'Europe/Berlin', hours: { daily: '22:00-07:00' } });
 * nights.has('2024-03-31T06:30'); // => true
 * ```
 */
export class WeeklySchedule {
  private readonly definition: Definition;
  declare private readonly timetable: () => Timetable<ZoneClock>;

  /**
   * Makes a schedule from its zone, its weekly hours and their exceptions.
   *
   * @throws `INVALID_TEXT` for a bad weekday or window, `INVALID_VALUE` for a bad date, and
   * `UNKNOWN_ZONE`.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({
   *   zone: 'Europe/Paris',
   *   hours: { daily: '09:00-17:00', sun: [] },
   *   overrides: { '12-25': [] },
   * });
   * shop.has('2025-12-25T10:00'); // => false
   * ```
   */
  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const [definition, timetable] = readSchedule('WeeklySchedule', options);
    this.definition = definition;
    keepHidden(this, 'timetable', timetable);
  }

  /**
   * Reads a schedule from what `toJSON` returned.
   *
   * @throws `INVALID_JSON` for malformed data.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * WeeklySchedule.fromJSON(JSON.parse(JSON.stringify(shop))).zone; // => 'Europe/Paris'
   * ```
   */
  static fromJSON(this: void, json: unknown): WeeklySchedule {
    return new WeeklySchedule(scheduleFromJSON(json, 'WeeklySchedule'));
  }

  /**
   * The name of the zone.
   *
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.zone; // => 'Europe/Paris'
   * ```
   */
  get zone(): string {
    return this.timetable().clock.zone.name;
  }

  /**
   * Returns whether the schedule is open at an instant. It is open at opening time, and not at
   * closing time. Text without an offset is read in the schedule's zone.
   *
   * @throws `INVALID_VALUE` for an invalid instant.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.has('2025-03-03T09:00'); // => true
   * ```
   */
  has(instant: Instant): boolean {
    const timetable = this.timetable();
    return timetable.has(millisOf(timetable.clock, instant));
  }

  /**
   * Returns whether the schedule is open throughout a range, a list of ranges or a set.
   *
   * @throws `TOO_LARGE` for more than 1,000 years of time.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.isSupersetOf(['2025-03-03T16:30', '2025-03-03T17:30']); // => false
   * ```
   */
  isSupersetOf(range: InstantSet): boolean {
    const timetable = this.timetable();
    const frame = frameOn(timetable.clock, sampleOf(range));
    const ranges = rangesIn(frame, range);
    return setIn(frame, openParts(timetable, frame, ranges)).equals(setIn(frame, ranges));
  }

  /**
   * Returns whether the schedule is open at any time in a range, a list of ranges or a set.
   *
   * @throws `TOO_LARGE` for more than 1,000 years of time.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.overlaps(['2025-03-03T16:30', '2025-03-03T17:30']); // => true
   * ```
   */
  overlaps(range: InstantSet): boolean {
    return !this.within(range).isEmpty;
  }

  /**
   * Returns the open time inside a range, a list of ranges or a set. It holds Temporal values for
   * Temporal input, and otherwise Luxon `DateTime`s.
   *
   * @throws `TOO_LARGE` for more than 1,000 years of time.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.within(['2025-03-03', '2025-03-10']).measure / 3_600_000; // => 40
   * ```
   */
  within<T extends TemporalValue = TemporalValue>(
    range: TimeInput<T>,
  ): IntervalSet<TimeResult<T>, true> {
    return openWithin(this.timetable(), range);
  }

  /**
   * Returns the schedule as plain data, which `fromJSON` reads back.
   *
   * @throws `UNSUPPORTED` if its holidays come from a function.
   * @example
   * ```ts
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.toJSON();
   * // => { type: 'WeeklySchedule', version: 1, zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } }
   * ```
   */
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
