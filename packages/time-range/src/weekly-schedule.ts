import type { IntervalSet } from '@spanwise/interval-set';
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type { DateTime } from 'luxon';
import { readInstantRange, type InstantRange } from './date-times.js';
import { readWeeklyHours, type WeeklyHours } from './hours.js';
import type { Instant } from './instant.js';
import { Timetable } from './timetable.js';
import { clockOf, type ZoneLike } from './zones.js';

/** Options of `WeeklySchedule`. */
export interface WeeklyScheduleOptions {
  /** The zone whose wall clock the hours refer to. */
  readonly zone: ZoneLike;
  /** The windows, by the day on which they start. */
  readonly hours: WeeklyHours;
}

/** Immutable wall-clock windows that repeat every week. */
export class WeeklySchedule {
  readonly #timetable: Timetable;
  readonly #hours: string;

  constructor(options: WeeklyScheduleOptions) {
    const { zone, hours } = optionsOf(options);
    const clock = clockOf(zone);
    const week = readWeeklyHours(hours);
    if (!week.flat().length) refuse('NEVER_OPEN', 'hours with at least one window', hours);
    this.#timetable = new Timetable(clock, (day) => week[weekdayOf(day)]);
    this.#hours = JSON.stringify(hours);
  }

  /** The name of the zone. */
  get zone(): string {
    return this.#timetable.clock.zone.name;
  }

  /** Whether the wall-clock time of an instant is in a window. */
  has(instant: Instant): boolean {
    return this.#timetable.has(instant);
  }

  /** Whether every instant of a range is in a window. */
  isSupersetOf(range: InstantRange): boolean {
    return this.within(range).equals(
      toRangeExtd<DateTime>(readInstantRange(this.#timetable.clock, range)),
    );
  }

  /** Whether any instant of a range is in a window. */
  overlaps(range: InstantRange): boolean {
    return !this.within(range).isEmpty;
  }

  /** The parts of a range that are in a window. */
  within(range: InstantRange): IntervalSet<DateTime> {
    return this.#timetable.within(range);
  }

  [INSPECT](): string {
    return `WeeklySchedule<${this.zone}> ${this.#hours}`;
  }
}
