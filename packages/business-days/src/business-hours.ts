import type { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS, dayNumber, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import type {
  DayHours,
  Instant,
  InstantSet,
  Zoned,
  TimeAmount,
  WeeklyScheduleOptions,
} from '@spanwise/time-range';
import {
  clockOf,
  expectWalk,
  instantLike,
  lengthOfAmount,
  millisOf,
  readDayHours,
  readInstantSet,
  readWeeklyHours,
  Timetable,
  zoneIn,
  type Span,
} from '@spanwise/time-range/internal';
import type { DateTime, Duration } from 'luxon';
import { dayListOf, yearOf, type Holidays } from './day-list.js';
import { dayOf, type SameKind } from './day.js';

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

// After ten years without a change, a desk counts as closed, or open, for good.
const PATIENCE = 3653 * DAY_MS;
const LONGEST_BLOCK = 128 * DAY_MS;

/** Immutable opening hours in one zone. A result has the type and zone of the instant given. */
export class BusinessHours {
  readonly #timetable: Timetable;
  readonly #hours: string;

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
    this.#timetable = new Timetable(clock, {
      on: (day) => special.get(day) ?? (off.has(day) ? [] : week[weekdayOf(day)]),
      all,
    });
    this.#hours = JSON.stringify(hours);
  }

  /** The name of the zone. */
  get zone(): string {
    return this.#timetable.clock.zone.name;
  }

  /** Whether it is open at an instant. It is at opening time, and is not at closing time. */
  isOpen(instant: Instant): boolean {
    return this.#timetable.has(instant);
  }

  /** The open parts of a range. */
  within(range: InstantSet): IntervalSet<DateTime> {
    return this.#timetable.within(readInstantSet(this.#timetable.clock, range));
  }

  /** The open time between two instants, in milliseconds; negative if `to` comes first. */
  between(from: Instant, to: Instant): number {
    const a = this.#millisOf(from);
    const b = this.#millisOf(to);
    const spans = this.#timetable.spans(Math.min(a, b), Math.max(a, b));
    const total = spans.reduce((sum, [begin, end]) => sum + end - begin, 0);
    return a <= b ? total : 0 - total;
  }

  /** The instant itself if it is open then, or else the next opening time. */
  nextOpen<I extends Instant>(instant: I): SameKind<I> {
    const [[begin]] = this.#walk(this.#millisOf(instant), 1);
    return this.#like(instant, begin);
  }

  /** The first closing time after an instant; `undefined` if it stays open for good. */
  nextClose<I extends Instant>(instant: I): SameKind<I> | undefined {
    let opened: number | undefined;
    for (const [begin, end] of this.#walk(this.#millisOf(instant), 1)) {
      if (!this.isOpen(end)) return this.#like(instant, end);
      opened ??= begin;
      if (end - opened > PATIENCE) break;
    }
    return undefined;
  }

  /**
   * The instant at which an amount of open time has passed. If it runs out at closing time, that is
   * the result; going backwards, the opening time is. Adding zero gives the instant itself.
   */
  add<I extends Instant>(instant: I, amount: TimeAmount | Duration | number): SameKind<I> {
    const start = this.#millisOf(instant);
    const length = lengthOfAmount(amount);
    let rest = Math.abs(length);
    expectWalk(rest);
    const spans = this.#walk(start, Math.sign(length));
    while (rest > 0) {
      const [begin, end] = spans.next().value;
      if (rest <= end - begin) return this.#like(instant, length > 0 ? begin + rest : end - rest);
      rest -= end - begin;
    }
    return this.#like(instant, start);
  }

  [INSPECT](): string {
    return `BusinessHours<${this.zone}> ${this.#hours}`;
  }

  #millisOf(instant: unknown): number {
    return millisOf(this.#timetable.clock, instant);
  }

  #like<I extends Instant>(instant: I, millis: number): SameKind<I> {
    return instantLike(this.#timetable.clock, instant, millis) as SameKind<I>;
  }

  /** `to`, or the first turn of the year on the way. The holidays beyond it may be unknown. */
  #stopAtNewYear(from: number, to: number): number {
    const { clock } = this.#timetable;
    const year = yearOf(Math.floor(clock.wallOf(from) / DAY_MS));
    const turn = clock.firstReaching(dayNumber(to > from ? year + 1 : year, 1, 1) * DAY_MS);
    return turn > Math.min(from, to) && turn < Math.max(from, to) ? turn : to;
  }

  /** The open time on or back from an instant, in blocks that grow. A span may come in pieces. */
  *#walk(start: number, direction: number): Generator<Span, never> {
    let at = start;
    let lastOpen = start;
    for (let block = 2 * DAY_MS; ; block = Math.min(2 * block, LONGEST_BLOCK)) {
      const next = this.#stopAtNewYear(at, at + direction * block);
      const spans =
        direction > 0 ? this.#timetable.spans(at, next) : this.#timetable.spans(next, at).reverse();
      yield* spans;
      at = next;
      if (spans.length) lastOpen = at;
      if (Math.abs(at - lastOpen) > PATIENCE)
        refuse('NEVER_OPEN', 'an opening within ten years', this.#hours);
      expectWalk(Math.abs(at - start));
    }
  }
}
