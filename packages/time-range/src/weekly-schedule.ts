import type { IntervalSet } from '@spanwise/interval-set';
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import type { DateTime } from 'luxon';
import { readWeeklyHours, type WeeklyHours } from './hours.js';
import type { Instant } from './instant.js';
import { readInstantSet, setOf, type InstantSet } from './read-ranges.js';
import { Timetable } from './timetable.js';
import { clockOf, zoneIn, type Zoned, type ZoneLike } from './zones.js';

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

  constructor(options: Zoned<WeeklyScheduleOptions>) {
    const { hours } = optionsOf(options);
    const clock = clockOf(zoneIn(options));
    const week = readWeeklyHours(hours);
    if (!week.flat().length) refuse('NEVER_OPEN', 'hours with at least one window', hours);
    this.#timetable = new Timetable(clock, { on: (day) => week[weekdayOf(day)], all: week.flat() });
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

  /** Whether every instant of a range or a set is in a window. */
  isSupersetOf(range: InstantSet): boolean {
    const { clock } = this.#timetable;
    const ranges = readInstantSet(clock, range);
    return this.#timetable.within(ranges).equals(setOf(clock, ranges));
  }

  /** Whether any instant of a range or a set is in a window. */
  overlaps(range: InstantSet): boolean {
    return !this.within(range).isEmpty;
  }

  /** The parts of a range or a set that are in a window. */
  within(range: InstantSet): IntervalSet<DateTime> {
    return this.#timetable.within(readInstantSet(this.#timetable.clock, range));
  }

  [INSPECT](): string {
    return `WeeklySchedule<${this.zone}> ${this.#hours}`;
  }
}
