import type { IntervalSet } from '@spanwise/interval-set';
import type { MomentDurationLike } from '@spanwise/range-core';
import { toNanos, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON, INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type {
  DayHours,
  Holidays,
  Instant,
  InstantSet,
  TimeAmount,
  WeeklyHours,
  WeeklyScheduleOptions,
} from '@spanwise/time-range';
import {
  clockOf,
  copyOfHours,
  dayListOf,
  dayOf,
  daysFromJSON,
  type DaySource,
  daysToJSON,
  elapsedNanosOf,
  inMillis,
  instantLike,
  isSameData,
  keepHidden,
  later,
  millisOf,
  nanosOfInstant,
  openScheduleJSON,
  readDayHours,
  readWeeklyHours,
  storedZoneOf,
  type TemporalResult,
  type TemporalSet,
  type TemporalValue,
  Timetable,
  type ZoneClock,
  type Zoned,
  zoneIn,
} from '@spanwise/time-range/internal';
import type { DateTime, Duration } from 'luxon';
import { type SameKind } from '../days/day.js';
import { OpenTime } from './open-time.js';
import { advanceWithPauses, betweenWithPauses, pausesIn, type PauseOptions } from './pauses.js';

/** Options of `BusinessHours`. */
export interface BusinessHoursOptions extends WeeklyScheduleOptions {
  /** Days on which no window starts. */
  readonly holidays?: Holidays;
  /**
   * Other windows for given days, holidays or not: `{ '2024-12-24': ['09:00-12:00'] }`. `[]`
   * closes.
   */
  readonly overrides?: Readonly<Record<string, DayHours>>;
}

/** What `toJSON` gives for `BusinessHours`. */
export interface BusinessHoursJSON {
  readonly type: 'BusinessHours';
  readonly version: 1;
  readonly zone: string;
  readonly hours: WeeklyHours;
  readonly holidays: readonly string[];
  readonly overrides: Readonly<Record<string, DayHours>>;
}

interface Definition extends Pick<BusinessHoursJSON, 'zone' | 'hours' | 'overrides'> {
  readonly holidays: DaySource;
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

  constructor(options: Zoned<BusinessHoursOptions>) {
    const { hours, holidays, overrides = {} } = optionsOf(options);
    const clock = clockOf(zoneIn(options));
    const week = readWeeklyHours(hours);
    const off = dayListOf(holidays);
    expectArgument(
      isRecord(overrides),
      "overrides such as { '2024-12-24': ['09:00-12:00'] }",
      overrides,
    );
    const special = new Map(
      Object.entries(overrides).map(([day, windows]) => [
        dayOf(day),
        readDayHours(windows, weekdayOf(dayOf(day))),
      ]),
    );
    const all = [...week, ...special.values()].flat();
    if (!all.length) refuse('NEVER_OPEN', 'hours with at least one window', hours);
    const timetable = new Timetable(clock, {
      on: (day) => special.get(day) ?? (off.has(day) ? [] : week[weekdayOf(day)]),
      all,
    });
    this.definition = {
      zone: clock.zone.name,
      hours: copyOfHours(options.hours),
      holidays: off.source,
      overrides: copyOfHours(overrides),
    };
    keepHidden(this, 'openTime', new OpenTime(timetable, this.definition.hours));
  }

  /** The hours that `toJSON` stored. */
  static fromJSON(this: void, json: unknown): BusinessHours {
    const { zone, hours, holidays, overrides } = openScheduleJSON(json, 'BusinessHours');
    expectJSON(isRecord(overrides), 'an object of overrides', overrides);
    return new BusinessHours({
      zone,
      hours,
      holidays: daysFromJSON(holidays),
      overrides: overrides as WeeklyHours,
    });
  }

  /** The name of the zone. */
  get zone(): string {
    return this.clock().zone.name;
  }

  /** Whether it is open at an instant. It is at opening time, and is not at closing time. */
  isOpen(instant: Instant): boolean {
    return this.openTime().timetable.has(instant);
  }

  /** The open parts of a range or a set of Temporal values. */
  within<T extends TemporalValue = never>(range: TemporalSet<T>): IntervalSet<TemporalResult<T>>;
  /** The open parts of a range or a set. A range of days covers them whole. */
  within(range: InstantSet): IntervalSet<DateTime>;
  within(range: unknown): unknown {
    return this.openTime().timetable.within(range);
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
  toJSON(): BusinessHoursJSON {
    const { hours, holidays, overrides } = this.definition;
    return {
      type: 'BusinessHours',
      version: 1,
      zone: storedZoneOf(this.clock()),
      hours: copyOfHours(hours),
      holidays: daysToJSON(holidays),
      overrides: copyOfHours(overrides),
    };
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
