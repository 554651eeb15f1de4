import { IntervalMap } from '@spanwise/interval-set';
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord, listOf, refuse } from '@spanwise/range-core/internal/checks';
import type { InstantSet, WeeklyHours, Zoned, ZoneLike } from '@spanwise/time-range';
import {
  clockOf,
  readInstantSet,
  readWeeklyHours,
  setOf,
  Timetable,
  zoneIn,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import type { DateTime } from 'luxon';
import { dayListOf, type Holidays } from './day-list.js';

/** A name for some of the time. With neither `hours` nor `days`, it matches all the time. */
export interface ShiftRule<Name extends string = string> {
  readonly name: Name;
  /** Match these windows only. */
  readonly hours?: WeeklyHours;
  /** Match these days only: whole, or with `hours`, the windows that start on them. */
  readonly days?: Holidays;
}

/** Options of `splitShift`. */
export interface ShiftOptions {
  /** The zone whose wall clock and days the rules refer to. */
  readonly zone: ZoneLike;
}

function timetableOf(clock: ZoneClock, rule: unknown): Timetable {
  expectArgument(isRecord(rule) && typeof rule.name === 'string', 'a rule with a name', rule);
  const { name, hours = { daily: '00:00-24:00' }, days, ...unknown } = rule;
  // A misspelt condition would leave a rule that matches all the time.
  expectArgument(
    !Object.keys(unknown).length,
    `only hours and days in the rule ${name}`,
    Object.keys(unknown),
  );
  const week = readWeeklyHours(hours);
  const list = days === undefined ? days : dayListOf(days as Holidays);
  return new Timetable(clock, {
    on: (day) => (!list || list.has(day) ? week[weekdayOf(day)] : []),
    all: week.flat(),
  });
}

/** `splitShift` with its rules checked and read once, for many shifts. */
export function createShiftSplitter<Name extends string>(
  rules: Iterable<ShiftRule<Name>>,
  options: Zoned<ShiftOptions>,
): (shift: InstantSet) => IntervalMap<DateTime, Name> {
  const clock = clockOf(zoneIn(options));
  // The first rule goes last, since later entries of a map win.
  const named = Array.from(
    listOf(rules),
    (rule) => [timetableOf(clock, rule), rule.name] as const,
  ).reverse();
  return (shift) => {
    const ranges = readInstantSet(clock, shift);
    const whole = setOf(clock, ranges);
    const entries = named.flatMap(([timetable, name]) =>
      Array.from(timetable.within(ranges), (piece) => [piece, name] as const),
    );
    const pieces = IntervalMap.from<DateTime, Name>(entries, { domain: whole.domain });
    const [unnamed] = pieces.toIntervalSet().gaps(whole);
    return unnamed
      ? refuse(
          'INVALID_ARGUMENT',
          'a rule for all of the shift, such as a last one with only a name',
          unnamed,
        )
      : pieces;
  };
}

/** Cuts a shift into pieces, each named by the first rule that matches. All of it must match. */
export function splitShift<Name extends string>(
  shift: InstantSet,
  rules: Iterable<ShiftRule<Name>>,
  options: Zoned<ShiftOptions>,
): IntervalMap<DateTime, Name> {
  return createShiftSplitter(rules, options)(shift);
}
