import {
  civilOf,
  DAY_MS,
  dayNumber,
  formatDay,
  readDay,
} from '@spanwise/range-core/internal/calendar';
import { attempt, listOf, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON } from '@spanwise/range-core/internal/formats';
import { isDate } from '@spanwise/range-core/internal/time-values';
import { DAYS_IN_LEAP_YEAR, readDaySpan, START_OF_LEAP_YEAR } from './day-span.js';
import { dayOf, type Day } from './day.js';

/**
 * Days as a list, or as a function that returns those of a year. Text may be a date
 * (`2025-12-24`), a span of dates with both ends included (`2025-08-04..2025-08-15`), or either of
 * those in every year (`12-25`, `12-27..01-02`). A `Date` at exactly UTC midnight means that UTC day.
 */
export type Holidays = Iterable<Day> | ((year: number) => Iterable<Day>);

/**
 * What says whether two lists are alike: ascending day numbers and then yearly days as `MM-DD`, or
 * the caller's function.
 */
export type DaySource = readonly (number | string)[] | ((year: number) => Iterable<Day>);

/** Days that a caller gave, as day numbers. */
export interface DayList {
  readonly source: DaySource;
  /** The dates, if the days were given as a list. */
  readonly listed: readonly number[];
  /** The other days of a year, if there are yearly days or a function. */
  readonly inYear?: (year: number) => readonly number[];
  has(day: number): boolean;
}

/** Gives the day number of one entry of a list. */
type DayReader = (day: unknown) => number;

const MOST_DAYS_IN_SPANS = 1_000_000;
const A_LISTED_DAY =
  'a real day such as 2025-12-24 or 12-25, or days such as 2025-08-04..2025-08-15';

/** The year of a day number. */
export function yearOf(day: number): number {
  return civilOf(day)[0];
}

/** Remembers what a function gives for each number, such as a year. */
export function remembered<V>(compute: (key: number) => V): (key: number) => V {
  const known = new Map<number, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** The dates of a list as day numbers, and its yearly days as `MM-DD`. */
function readList(days: Iterable<Day>, read: DayReader): [dates: Set<number>, yearly: string[]] {
  const dates = new Set<number>();
  const yearly = new Set<string>();
  let daysInSpans = 0;
  function addSpan(text: string): void {
    const { first, last, isYearly } =
      readDaySpan(text) ?? refuse('INVALID_VALUE', A_LISTED_DAY, text);
    daysInSpans += last - first + 1;
    if (daysInSpans > MOST_DAYS_IN_SPANS)
      refuse('TOO_LARGE', `spans of at most ${MOST_DAYS_IN_SPANS} days in all`, text);
    for (let day = first; day <= last; day++) {
      if (isYearly) yearly.add(formatDay(START_OF_LEAP_YEAR + (day % DAYS_IN_LEAP_YEAR)).slice(5));
      else dates.add(day);
    }
  }
  for (const day of listOf(days)) {
    if (typeof day === 'string' && (day.length === 5 || day.includes('..'))) addSpan(day);
    // `new Date('2025-12-25')` and most database drivers give a day as its UTC midnight, which
    // another clock may show as the day before.
    else if (isDate(day) && day.getTime() % DAY_MS === 0) dates.add(day.getTime() / DAY_MS);
    else dates.add(read(day));
  }
  return [dates, [...yearly].sort()];
}

/** The day numbers that yearly days have in a year. Only a leap year has `02-29`. */
function datesIn(year: number, yearly: readonly string[]): number[] {
  const start = formatDay(dayNumber(year, 1, 1)).slice(0, -5);
  return yearly.flatMap((monthDay) => readDay(start + monthDay) ?? []);
}

/** Reads a list of days at once, or a function's days when a year is first needed. */
export function dayListOf(days: Holidays = [], read: DayReader = dayOf): DayList {
  if (typeof days !== 'function') {
    const [dates, yearly] = readList(days, read);
    const listed = [...dates].sort((a, b) => a - b);
    if (yearly.length === 0) return { source: listed, listed, has: (day) => dates.has(day) };
    const inYear = remembered((year) => datesIn(year, yearly));
    const has = (day: number): boolean => dates.has(day) || inYear(yearOf(day)).includes(day);
    return { source: [...listed, ...yearly], listed, inYear, has };
  }
  const given = remembered((year) => {
    const [dates, yearly] = readList(days(year), read);
    return [...dates, ...datesIn(year, yearly)];
  });
  const beside = (year: number): number[] => attempt(() => given(year)) ?? [];
  // New Year's Day may be observed on the 31st of December, so the years beside one have a say.
  // Only they may be missing, as at the edge of a table.
  const inYear = remembered((year) =>
    [...given(year), ...beside(year - 1), ...beside(year + 1)].filter(
      (day) => yearOf(day) === year,
    ),
  );
  return { source: days, listed: [], inYear, has: (day) => inYear(yearOf(day)).includes(day) };
}

/** Refuses `toJSON` for what holds a function. */
function refuseToStoreFunction(): never {
  const expected = 'holidays as a list to store, such as [2024, 2025].flatMap(holidays)';
  return refuse('UNSUPPORTED', expected, 'a function of the year');
}

/** Days as they are stored. */
export function daysToJSON(days: DaySource): string[] {
  if (typeof days === 'function') refuseToStoreFunction();
  return days.map((day) => (typeof day === 'string' ? day : formatDay(day)));
}

/** Stored days, checked. */
export function daysFromJSON(json: unknown): string[] {
  expectJSON(Array.isArray(json), 'an array of days', json);
  return Array.from(json, (day: unknown) => {
    expectJSON(typeof day === 'string' && attempt(() => readDaySpan(day)), A_LISTED_DAY, day);
    return day;
  });
}
