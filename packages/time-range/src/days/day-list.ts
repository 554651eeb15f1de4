import { civilOf, formatDay, readDay } from '@spanwise/range-core/internal/calendar';
import { attempt, listOf, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON } from '@spanwise/range-core/internal/formats';
import { listedDayOf, type Day } from './day.js';

/**
 * Days as a list, or as a function that returns those of a year. In a list, a `Date` at exactly UTC
 * midnight means that UTC day, and any other `Date` means its day on the system's clock.
 */
export type Holidays = Iterable<Day> | ((year: number) => Iterable<Day>);

/** Ascending day numbers, or the caller's function: what says whether two lists are alike. */
export type DaySource = readonly number[] | ((year: number) => Iterable<Day>);

/** Days that a caller gave, as day numbers. */
export interface DayList {
  readonly source: DaySource;
  /** The days, if they were given as a list. */
  readonly listed: readonly number[];
  /** The days of a year, if they were given as a function. */
  readonly inYear?: (year: number) => readonly number[];
  has(day: number): boolean;
}

/** The year of a day number. */
export function yearOf(day: number): number {
  return civilOf(day)[0];
}

/** Remembers what a function gives for each year. */
export function byYear<V>(compute: (year: number) => V): (year: number) => V {
  const known = new Map<number, V>();
  return (year) => {
    if (!known.has(year)) known.set(year, compute(year));
    return known.get(year) as V;
  };
}

const numbersOf = (days: Iterable<Day>): number[] => Array.from(listOf(days), listedDayOf);

/** Reads a list of days at once, or a function's days when a year is first needed. */
export function dayListOf(days: Holidays = []): DayList {
  if (typeof days !== 'function') {
    const set = new Set(numbersOf(days));
    const listed = [...set].sort((a, b) => a - b);
    return { source: listed, listed, has: (day) => set.has(day) };
  }
  const given = byYear((year) => numbersOf(days(year)));
  const beside = (year: number): number[] => attempt(() => given(year)) ?? [];
  // New Year's Day may be observed on the 31st of December, so the years beside one have a say.
  // Only they may be missing, as at the edge of a table.
  const inYear = byYear((year) =>
    [...given(year), ...beside(year - 1), ...beside(year + 1)].filter(
      (day) => yearOf(day) === year,
    ),
  );
  return { source: days, listed: [], inYear, has: (day) => inYear(yearOf(day)).includes(day) };
}

/** Refuses `toJSON` for what holds a function. */
export function refuseToStoreFunction(): never {
  const expected = 'holidays as a list to store, such as [2024, 2025].flatMap(holidays)';
  return refuse('UNSUPPORTED', expected, 'a function of the year');
}

/** Days as they are stored. */
export function daysToJSON(days: DaySource): string[] {
  return typeof days === 'function' ? refuseToStoreFunction() : days.map((day) => formatDay(day));
}

/** Stored days, checked. */
export function daysFromJSON(json: unknown): string[] {
  expectJSON(Array.isArray(json), 'an array of days', json);
  return Array.from(json, (day: unknown) => {
    expectJSON(
      typeof day === 'string' && readDay(day) !== undefined,
      'a real day as YYYY-MM-DD',
      day,
    );
    return day;
  });
}
