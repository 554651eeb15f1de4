import type { IntervalSet } from '@spanwise/interval-set';
import type { AsJSON, MomentDurationLike } from '@spanwise/range-core';
import { toNanos } from '@spanwise/range-core/internal/calendar';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type {
  BusinessCalendarJSON,
  Holidays,
  Instant,
  Overrides,
  TemporalValue,
  TimeAmount,
  TimeInput,
  TimeResult,
  WeeklyHours,
  WeeklyScheduleOptions,
} from '@spanwise/time-range';
import {
  elapsedNanosOf,
  inMillis,
  instantLike,
  isSameData,
  keepHidden,
  later,
  millisOf,
  nanosOfInstant,
  openWithin,
  readSchedule,
  scheduleFromJSON,
  scheduleToJSON,
  type Definition,
  type ZoneClock,
  type Zoned,
} from '@spanwise/time-range/internal';
import type { Duration } from 'luxon';
import type { SameKind } from '../days/day.js';
import { OpenTime } from './open-time.js';
import { advanceWithPauses, betweenWithPauses, pausesIn, type PauseOptions } from './pauses.js';

/**
 * Options of `BusinessHours` whose holidays are days. Its constructor takes any
 * `WeeklyScheduleOptions`, where they may also be a `BusinessCalendar`.
 */
export interface BusinessHoursOptions extends WeeklyScheduleOptions {
  /** The days on which no window starts. */
  readonly holidays?: Holidays;
}

/** What `toJSON` returns for `BusinessHours`. */
export interface BusinessHoursJSON {
  readonly type: 'BusinessHours';
  /** It is 2 if there is a calendar, or an override for a span of dates or for every year. */
  readonly version: 1 | 2;
  readonly zone: string;
  readonly hours: WeeklyHours;
  readonly holidays: readonly string[];
  readonly overrides: Overrides;
  /** The calendar that was given as `holidays`, if one was. */
  readonly calendar?: BusinessCalendarJSON;
}

/**
 * Immutable opening hours in one zone. A result has the type and zone of the instant given.
 *
 * @example
 * const desk = new BusinessHours({ zone: 'Europe/London', hours: { 'mon-fri': '09:00-17:00' } });
 * desk.add('2024-07-05T16:00', { minutes: 90 }); // '2024-07-08T09:30:00+01:00'
 * @throws `INVALID_TEXT` for a bad day or window, `NEVER_OPEN` for no window, `UNKNOWN_ZONE`.
 */
export class BusinessHours {
  private readonly definition: Definition;
  declare private readonly openTime: () => OpenTime;

  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const [definition, timetable] = readSchedule('BusinessHours', options);
    this.definition = definition;
    keepHidden(this, 'openTime', new OpenTime(timetable, definition.hours));
  }

  /** The hours that `toJSON` stored. */
  static fromJSON(this: void, json: unknown): BusinessHours {
    return new BusinessHours(scheduleFromJSON(json, 'BusinessHours'));
  }

  /** The name of the zone. */
  get zone(): string {
    return this.clock().zone.name;
  }

  /** Whether it is open at an instant. It is at opening time, and is not at closing time. */
  isOpen(instant: Instant): boolean {
    return this.openTime().timetable.has(millisOf(this.clock(), instant));
  }

  /** The open parts of a range or a set. A range of days covers them whole. */
  within<T extends TemporalValue = TemporalValue>(
    range: TimeInput<T>,
  ): IntervalSet<TimeResult<T>, true> {
    return openWithin(this.openTime().timetable, range);
  }

  /** The open time between two instants, in milliseconds; negative if `to` comes first. */
  between(from: Instant, to: Instant, options?: PauseOptions): number {
    const clock = this.clock();
    const begin = nanosOfInstant(clock, from);
    const end = nanosOfInstant(clock, to);
    return inMillis(betweenWithPauses(this.openTime(), begin, end, pausesIn(clock, options)));
  }

  /** The instant itself if it is open then, or else the next opening time. */
  nextOpen<I extends Instant>(instant: I): SameKind<I> {
    const opening = this.openTime().nextOpen(millisOf(this.clock(), instant));
    return this.like(instant, later(toNanos(opening), nanosOfInstant(this.clock(), instant)));
  }

  /** The first closing time after an instant; `undefined` if it stays open for good. */
  nextClose<I extends Instant>(instant: I): SameKind<I> | undefined {
    const closing = this.openTime().nextClose(millisOf(this.clock(), instant));
    return closing === undefined ? undefined : this.like(instant, toNanos(closing));
  }

  /** The last opening time at or before an instant. */
  previousOpen<I extends Instant>(instant: I): SameKind<I> | undefined {
    const opening = this.openTime().previousOpen(millisOf(this.clock(), instant));
    return opening === undefined ? undefined : this.like(instant, toNanos(opening));
  }

  /** The last closing time at or before an instant. */
  previousClose<I extends Instant>(instant: I): SameKind<I> | undefined {
    const closing = this.openTime().previousClose(millisOf(this.clock(), instant));
    return closing === undefined ? undefined : this.like(instant, toNanos(closing));
  }

  /**
   * The instant at which an amount of open time has passed. If it runs out at closing time, that is
   * the result; going backwards, the opening time is. Adding zero gives the instant itself.
   *
   * @example
   * desk.add(opened, { hours: 8 }, { pauses: [[askedCustomer, customerReplied]] });
   * @throws `NEVER_OPEN` if it reaches a pause with no end, or ten years without an opening.
   */
  add<I extends Instant>(
    instant: I,
    amount: TimeAmount | Duration | MomentDurationLike | number,
    options?: PauseOptions,
  ): SameKind<I> {
    const clock = this.clock();
    const start = nanosOfInstant(clock, instant);
    const length = elapsedNanosOf(amount, instant);
    const end = advanceWithPauses(this.openTime(), start, length, pausesIn(clock, options));
    return this.like(instant, end);
  }

  /** Everything that the hours are made of, for `fromJSON`. Refused if `holidays` is a function. */
  toJSON(): AsJSON<BusinessHoursJSON> {
    return { type: 'BusinessHours', ...scheduleToJSON(this.definition, this.clock()) };
  }

  [EQUALS](other: object): boolean {
    return isSameData(
      this.definition,
      (other as Partial<Record<'definition', unknown>>).definition,
    );
  }

  [INSPECT](): string {
    return `BusinessHours<${this.zone}> ${JSON.stringify(this.definition.hours)}`;
  }

  private clock(): ZoneClock {
    return this.openTime().timetable.clock;
  }

  private like<I extends Instant>(instant: I, nanos: bigint): SameKind<I> {
    return instantLike(this.clock(), instant, nanos) as SameKind<I>;
  }
}
