import { IntervalMap } from '@spanwise/interval-set';
import { weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord, listOf, refuse } from '@spanwise/range-core/internal/checks';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type {
  Holidays,
  TemporalValue,
  TimeInput,
  TimeResult,
  WeeklyHours,
  ZoneLike,
} from '@spanwise/time-range';
import {
  clockOf,
  frameOn,
  openParts,
  rangesIn,
  readWeeklyHours,
  sampleOf,
  setIn,
  Timetable,
  type ZoneClock,
  type Zoned,
  zoneIn,
} from '@spanwise/time-range/internal';
import { dayListOf } from '@spanwise/time-range/internal/days';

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
  /** The zone whose wall clock and days the rules refer to. It may be given as `timeZone`. */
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

/** Cuts a shift into pieces, each named by the first rule that matches. */
export interface ShiftSplitter<Name> {
  <T extends TemporalValue = TemporalValue>(
    shift: TimeInput<T>,
  ): IntervalMap<TimeResult<T>, Name, true>;
}

/** `splitShift` with its rules checked and read once, for many shifts. */
export function createShiftSplitter<Name extends string>(
  rules: Iterable<ShiftRule<Name>>,
  options: Zoned<ShiftOptions>,
): ShiftSplitter<Name> {
  const clock = clockOf(zoneIn(options));
  // The first rule goes last, since later entries of a map win.
  const named = Array.from(
    listOf(rules),
    (rule) => [timetableOf(clock, rule), rule.name] as const,
  ).reverse();
  const split = (shift: unknown): IntervalMap<unknown, Name> => {
    const frame = frameOn(clock, sampleOf(shift));
    const ranges = rangesIn(frame, shift);
    const entries = named.flatMap(([timetable, name]) =>
      Array.from(openParts(timetable, frame, ranges), (part) => [toRangeExtd(part), name] as const),
    );
    const pieces = IntervalMap.from<unknown, Name>(entries, { domain: frame.domain });
    const [unnamed] = pieces.toIntervalSet().gaps(setIn(frame, ranges));
    const expected = 'a rule for all of the shift, such as a last one with only a name';
    return unnamed ? refuse('INVALID_ARGUMENT', expected, unnamed) : pieces;
  };
  return split as ShiftSplitter<Name>;
}

/**
 * Cuts a shift into pieces, each named by the first rule that matches. All of it must match.
 *
 * @example
 * const rules = [{ name: 'night', hours: { daily: '22:00-06:00' } }, { name: 'day' }];
 * splitShift(['2024-03-05T20:00', '2024-03-06T01:00'], rules, { zone: 'UTC' }).measureByValue();
 * @throws `INVALID_ARGUMENT` for time that no rule names, or a rule with an unknown key.
 */
export function splitShift<Name extends string, T extends TemporalValue = TemporalValue>(
  shift: TimeInput<T>,
  rules: Iterable<ShiftRule<Name>>,
  options: Zoned<ShiftOptions>,
): IntervalMap<TimeResult<T>, Name, true> {
  return createShiftSplitter(rules, options)(shift);
}
