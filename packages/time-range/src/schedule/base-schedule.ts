import type { IntervalSet } from '@spanwise/interval-set';
import type { AsJSON } from '@spanwise/range-core';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { zonedDomainOn } from '../instants/zoned-domain.js';
import { millisOf, type Instant } from '../instants/instant.js';
import type { InstantSet, TemporalValue, TimeInput, TimeResult } from '../ranges/accepted.js';
import { rangesIn, sampleOf, setIn } from '../ranges/read-ranges.js';
import type { ZoneClock, Zoned } from '../zones/zones.js';
import {
  readSchedule,
  type Definition,
  type ScheduleType,
  type WeeklyScheduleOptions,
} from './definition.js';
import { openParts, openWithin } from './open-parts.js';
import { scheduleToJSON, type ScheduleJSON } from './stored-schedule.js';
import { isOpenAt, type Timetable } from './timetable.js';
import { isSameData, keepHidden } from './value-objects.js';

/** What `WeeklySchedule` and `BusinessHours` have in common. */
export abstract class BaseSchedule<Type extends ScheduleType> {
  /** @internal */
  protected readonly definition: Definition;
  /** @internal */
  declare protected readonly timetable: () => Timetable<ZoneClock>;

  /** @internal */
  protected constructor(type: Type, options: Zoned<WeeklyScheduleOptions>) {
    const [definition, timetable] = readSchedule(type, options);
    this.definition = definition;
    keepHidden(this, 'timetable', timetable);
  }

  /**
   * The name of the time zone that the hours refer to.
   *
   * @example
   * ```ts
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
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
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.has('2025-03-03T09:00'); // => true
   * ```
   */
  has(instant: Instant): boolean {
    const timetable = this.timetable();
    return isOpenAt(timetable, millisOf(timetable.clock, instant));
  }

  /**
   * Returns whether the schedule is open throughout a range, a list of ranges or a set.
   *
   * @throws `INVALID_VALUE` for an invalid instant, `REVERSED_RANGE`, and `TOO_LARGE` for more than
   * 1,000 years of time.
   * @example
   * ```ts
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.isSupersetOf(['2025-03-03T16:30', '2025-03-03T17:30']); // => false
   * ```
   */
  isSupersetOf(range: InstantSet): boolean {
    const timetable = this.timetable();
    const zoned = zonedDomainOn(timetable.clock, sampleOf(range));
    const ranges = rangesIn(zoned, range);
    return setIn(zoned, openParts(timetable, zoned, ranges)).equals(setIn(zoned, ranges));
  }

  /**
   * Returns whether the schedule is open at any time in a range, a list of ranges or a set.
   *
   * @throws `INVALID_VALUE` for an invalid instant, `REVERSED_RANGE`, and `TOO_LARGE` for more than
   * 1,000 years of time.
   * @example
   * ```ts
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.overlaps(['2025-03-03T16:30', '2025-03-03T17:30']); // => true
   * ```
   */
  overlaps(range: InstantSet): boolean {
    return !this.within(range).isEmpty;
  }

  /**
   * Returns the open parts of some time.
   *
   * @param range A pair, a `{ start, end }`, a range, a list of ranges or a set. A range of days
   * covers its days whole.
   * @returns An `IntervalSet` of Temporal values for Temporal input, and otherwise of Luxon
   * `DateTime`s in the schedule's zone. Its `measure` is in milliseconds.
   * @throws `INVALID_VALUE` for an invalid instant, `REVERSED_RANGE`, and `TOO_LARGE` for more than
   * 1,000 years of time.
   * @example
   * ```ts
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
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
   * Returns the zone, the hours and their exceptions as plain data, which `fromJSON` reads back.
   *
   * @throws `UNSUPPORTED` if holidays or overrides come from a function, as those of a country or a
   * market do.
   * @example
   * ```ts
   * import { WeeklySchedule } from '@spanwise/time-range';
   *
   * const shop = new WeeklySchedule({ zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' } });
   * shop.toJSON().hours; // => { 'mon-fri': '09:00-17:00' }
   * ```
   */
  toJSON(): AsJSON<ScheduleJSON<Type>> {
    return scheduleToJSON(this.definition, this.timetable().clock) as AsJSON<ScheduleJSON<Type>>;
  }

  /** @internal */
  [EQUALS](other: object): boolean {
    return isSameData(
      this.definition,
      (other as Partial<Record<'definition', unknown>>).definition,
    );
  }

  /** @internal */
  [INSPECT](): string {
    const { type, zone, hours } = this.definition;
    return `${type}<${zone}> ${JSON.stringify(hours)}`;
  }
}
