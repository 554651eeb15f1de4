import { civilOf } from '@spanwise/range-core/internal/calendar';
import { attempt, listOf } from '@spanwise/range-core/internal/checks';
import { dayOf, type Day } from './day.js';

/** Days as a list, or as a function that gives those of a year. */
export type Holidays = Iterable<Day> | ((year: number) => Iterable<Day>);

/** Days that a caller gave, as day numbers. */
export interface DayList {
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

const numbersOf = (days: Iterable<Day>): number[] => Array.from(listOf(days), dayOf);

/** Reads a list of days at once, or a function's days when a year is first needed. */
export function dayListOf(days: Holidays = []): DayList {
  if (typeof days !== 'function') {
    const set = new Set(numbersOf(days));
    return { listed: [...set], has: (day) => set.has(day) };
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
  return { listed: [], inYear, has: (day) => inYear(yearOf(day)).includes(day) };
}
