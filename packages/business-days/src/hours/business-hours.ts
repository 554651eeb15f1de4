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
 * Immutable opening hours in one time zone, for deadlines and for measuring working time. Its
 * methods take an instant as ISO 8601 text, a `Date`, epoch milliseconds or a value of a date
 * library, and throw for anything else. An instant that they return has the type and zone of the
 * one given.
 *
 * @example
 * ```ts
 * const desk = new BusinessHours({ zone: 'Europe/London', hours: { 'mon-fri': '09:00-17:00' } });
 * desk.add('2024-07-05T16:00', { minutes: 90 }); // => '2024-07-08T09:30:00+01:00'
 * ```
 */
export class BusinessHours {
  private readonly definition: Definition;
  declare private readonly openTime: () => OpenTime;

  /**
   * Creates opening hours from a usual week and the exceptions to it.
   *
   * @throws `INVALID_TEXT` for a weekday or window that it cannot read, and `UNKNOWN_ZONE` for an
   * unknown zone.
   * @example
   * ```ts
   * const shop = new BusinessHours({
   *   zone: 'Europe/Paris',
   *   hours: { 'mon-sat': '09:00-19:00' },
   *   holidays: ['2025-12-25'],
   *   overrides: { '2025-12-24': '09:00-12:00' },
   * });
   * shop.nextOpen('2025-12-24T14:00'); // => '2025-12-26T09:00:00+01:00'
   * ```
   */
  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const [definition, timetable] = readSchedule('BusinessHours', options);
    this.definition = definition;
    keepHidden(this, 'openTime', new OpenTime(timetable, definition.hours));
  }

  /**
   * Returns the opening hours that `toJSON` stored.
   *
   * @param json The parsed JSON, not its text.
   * @throws `INVALID_JSON` if it is not stored opening hours.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * const stored = JSON.stringify(desk);
   * BusinessHours.fromJSON(JSON.parse(stored)).isOpen('2025-03-03T10:00'); // => true
   * ```
   */
  static fromJSON(this: void, json: unknown): BusinessHours {
    return new BusinessHours(scheduleFromJSON(json, 'BusinessHours'));
  }

  /**
   * The name of the time zone that the hours refer to.
   *
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'Asia/Tokyo', hours: { daily: '09:00-17:00' } });
   * desk.zone; // => 'Asia/Tokyo'
   * ```
   */
  get zone(): string {
    return this.clock().zone.name;
  }

  /**
   * Returns whether it is open at an instant. Opening time counts as open, and closing time as
   * closed.
   *
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.isOpen('2025-03-03T09:00'); // => true
   * desk.isOpen('2025-03-03T17:00'); // => false
   * ```
   */
  isOpen(instant: Instant): boolean {
    return this.openTime().timetable.has(millisOf(this.clock(), instant));
  }

  /**
   * Returns the open parts of a stretch of time as an `IntervalSet`. Its ends are Temporal values
   * for Temporal input, and otherwise Luxon `DateTime`s.
   *
   * @param range A pair, a `{ start, end }`, a range or a set. A range of days covers its days
   * whole.
   * @throws `TOO_LARGE` for more than 1,000 years.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * const open = desk.within(['2025-03-07T15:00', '2025-03-10T12:00']);
   * open.size; // => 2
   * open.measure / 3_600_000; // => 5
   * ```
   */
  within<T extends TemporalValue = TemporalValue>(
    range: TimeInput<T>,
  ): IntervalSet<TimeResult<T>, true> {
    return openWithin(this.openTime().timetable, range);
  }

  /**
   * Returns the open time between two instants, in milliseconds. It is negative if `to` comes
   * first.
   *
   * @throws `TOO_LARGE` for more than 1,000 years.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.between('2025-03-07T16:00', '2025-03-10T10:30') / 60_000; // => 150
   * ```
   */
  between(from: Instant, to: Instant, options?: PauseOptions): number {
    const clock = this.clock();
    const begin = nanosOfInstant(clock, from);
    const end = nanosOfInstant(clock, to);
    return inMillis(betweenWithPauses(this.openTime(), begin, end, pausesIn(clock, options)));
  }

  /**
   * Returns the instant itself if it is open then, and otherwise the next opening time.
   *
   * @throws `NEVER_OPEN` if it does not open within ten years.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.nextOpen('2025-03-08T12:00'); // => '2025-03-10T09:00:00Z'
   * ```
   */
  nextOpen<I extends Instant>(instant: I): SameKind<I> {
    const opening = this.openTime().nextOpen(millisOf(this.clock(), instant));
    return this.like(instant, later(toNanos(opening), nanosOfInstant(this.clock(), instant)));
  }

  /**
   * Returns the first closing time after an instant, or `undefined` if it stays open for ten years.
   *
   * @throws `NEVER_OPEN` if it is closed and does not open within ten years.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.nextClose('2025-03-07T12:00'); // => '2025-03-07T17:00:00Z'
   * ```
   */
  nextClose<I extends Instant>(instant: I): SameKind<I> | undefined {
    const closing = this.openTime().nextClose(millisOf(this.clock(), instant));
    return closing === undefined ? undefined : this.like(instant, toNanos(closing));
  }

  /**
   * Returns the last opening time at or before an instant, or `undefined` if there was none in ten
   * years.
   *
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.previousOpen('2025-03-08T12:00'); // => '2025-03-07T09:00:00Z'
   * ```
   */
  previousOpen<I extends Instant>(instant: I): SameKind<I> | undefined {
    const opening = this.openTime().previousOpen(millisOf(this.clock(), instant));
    return opening === undefined ? undefined : this.like(instant, toNanos(opening));
  }

  /**
   * Returns the last closing time at or before an instant, or `undefined` if there was none in ten
   * years.
   *
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.previousClose('2025-03-10T12:00'); // => '2025-03-07T17:00:00Z'
   * ```
   */
  previousClose<I extends Instant>(instant: I): SameKind<I> | undefined {
    const closing = this.openTime().previousClose(millisOf(this.clock(), instant));
    return closing === undefined ? undefined : this.like(instant, toNanos(closing));
  }

  /**
   * Returns the instant at which an amount of open time has passed. Use it for deadlines. If the
   * amount runs out at closing time, the result is that time and not the next opening.
   *
   * @param amount Milliseconds, fields such as `{ hours: 4 }`, or a date library's duration without
   * days. A negative amount goes back, and zero returns the instant itself.
   * @throws `NEVER_OPEN` if it reaches a pause with no end, or ten years without an opening.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.add('2025-03-07T15:00', { hours: 4 }); // => '2025-03-10T11:00:00Z'
   *
   * const pauses = [{ start: '2025-03-10T09:00', end: '2025-03-10T12:00' }];
   * desk.add('2025-03-07T15:00', { hours: 4 }, { pauses }); // => '2025-03-10T14:00:00Z'
   * ```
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

  /**
   * Returns the zone, hours, holidays and overrides as plain data that `fromJSON` reads.
   *
   * @throws `UNSUPPORTED` if the holidays come from a function, as those of a country or a market
   * do.
   * @example
   * ```ts
   * const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
   * desk.toJSON().hours; // => { 'mon-fri': '09:00-17:00' }
   * ```
   */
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
