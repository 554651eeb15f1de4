import { DAY_MS, formatDay } from '@spanwise/range-core/internal/calendar';
import { choiceOf, expectArgument, listOf, refuse } from '@spanwise/range-core/internal/checks';
import { byYear, yearOf } from '@spanwise/time-range/internal/days';
import DateHolidays from 'date-holidays';
import { tableEnds, yearsOf, type HolidayRule, type TableEnd } from './coverage.js';
import type { Place } from './place.js';

const TYPES = ['public', 'bank', 'school', 'optional', 'observance'] as const;

/** A kind of holiday in `date-holidays`. */
export type HolidayType = (typeof TYPES)[number];

/** What to do for a year past the end of a holiday's dated table. */
export type Incomplete = 'allow' | 'refuse';

/** Which holidays are wanted. */
export interface Selection {
  readonly place: Place;
  readonly types: readonly HolidayType[];
  /** Whether a substitute that is typed `bank` counts as `public`, like the day it stands for. */
  readonly hasPublicSubstitutes: boolean;
  readonly incomplete: Incomplete;
}

/** The holidays of a selection. */
export interface CountryHolidays {
  /** The days of a year, ascending. */
  readonly inYear: (year: number) => string[];
  /** The dated tables, the first to run out first. */
  readonly ends: readonly TableEnd[];
}

/** The `types` option, checked and in one order. */
export function typesOf(given: Iterable<HolidayType>): HolidayType[] {
  const types = Array.from(listOf(given), (type) => choiceOf('types', type, TYPES));
  expectArgument(types.length, 'at least one type of holiday', types);
  return TYPES.filter((type) => types.includes(type));
}

/** The `incomplete` option, checked. */
export function incompleteOf(given: Incomplete): Incomplete {
  return choiceOf('incomplete', given, ['allow', 'refuse']);
}

/** The days that a holiday takes: those that it covers both before and after noon. */
function daysOf({ start, end }: { start: Date; end: Date }): number[] {
  const first = Math.floor(start.getTime() / DAY_MS - 0.5) + 1;
  const afterLast = Math.ceil(end.getTime() / DAY_MS - 0.5);
  return Array.from({ length: afterLast - first }, (_, i) => first + i);
}

function daysByYear(source: DateHolidays, selection: Selection): (year: number) => string[] {
  const { types, hasPublicSubstitutes } = selection;
  const counts = ({ type, substitute }: { type: HolidayType; substitute?: boolean }): boolean => {
    const isPublicToo = hasPublicSubstitutes && substitute === true && type === 'bank';
    return types.includes(type) || (isPublicToo && types.includes('public'));
  };
  const listedUnder = byYear((year) => source.getHolidays(year).filter(counts).flatMap(daysOf));
  // A long holiday runs into the next year, and a substitute may be listed under another.
  return byYear((year) => {
    const near = [year - 1, year, year + 1].flatMap(listedUnder);
    const days = new Set(near.filter((day) => yearOf(day) === year));
    return [...days].sort((a, b) => a - b).map(formatDay);
  });
}

function load(selection: Selection): CountryHolidays {
  const { place, types, incomplete } = selection;
  // In UTC, each `Date` shows the holiday's own wall clock, and every day has 24 hours.
  const source = new DateHolidays(place, { timezone: 'UTC' });
  // A rule that a state has switched off is left with no type.
  const rules = (source.getRules() as unknown as HolidayRule[]).filter(({ type }) => type);
  const [first, last] = yearsOf(rules);
  const ends = tableEnds(rules, types);
  const end = ends.at(0);
  const daysIn = daysByYear(source, selection);
  const inYear = (year: number): string[] => {
    expectArgument(Number.isInteger(year), 'a year', year);
    if (year < first || year > last) {
      const expected = `a year from ${first} to ${last} for the holidays of ${place.country}`;
      refuse('OUT_OF_RANGE', expected, year);
    }
    if (end && year > end.year && incomplete === 'refuse') {
      const expected = `a year up to ${end.year}, after which date-holidays lacks ${end.holiday} in ${place.country}`;
      refuse(
        'OUT_OF_RANGE',
        { option: 'incomplete', words: (set) => `${expected}, or ${set('allow')}` },
        year,
      );
    }
    return [...daysIn(year)];
  };
  return { inYear, ends };
}

// One function for each selection, so that two calendars of one country are equal in tests.
const loaded = new Map<string, CountryHolidays>();

/** The holidays of a selection, from `date-holidays`. */
export function holidaysOf(selection: Selection): CountryHolidays {
  const key = JSON.stringify(selection);
  const holidays = loaded.get(key) ?? load(selection);
  loaded.set(key, holidays);
  return holidays;
}
