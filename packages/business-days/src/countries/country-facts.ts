import { optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import {
  holidaysOf,
  incompleteOf,
  typesOf,
  type HolidayType,
  type Incomplete,
} from './country-holidays.js';
import { placeOf } from './place.js';

/** Options of `countryCalendar`. */
export interface CountryCalendarOptions {
  /** The code of a state or province, such as `CA` in `US`. For `GB`, `ENG` by default. */
  readonly state?: string;
  /** The code of a region of that state. */
  readonly region?: string;
  /** The kinds that count: `public` by default, which takes in the substitutes typed `bank`. */
  readonly types?: Iterable<HolidayType>;
  /** Whether to answer for years past the end of a holiday's dated table. Refused by default. */
  readonly incomplete?: Incomplete;
  /** Replaces the country's weekend: ISO numbers (Monday is 1) or names such as `'fri'`. */
  readonly weekend?: Iterable<number | string>;
}

/** What a country's calendar is made of, and what it is known to lack. */
export interface CountryFacts {
  /** ISO numbers, ascending. */
  readonly weekend: number[];
  readonly holidays: (year: number) => string[];
  /** `undefined` if no dated table runs out. */
  readonly lastCompleteYear: number | undefined;
  /** A sentence on what `date-holidays` lacks in every year. */
  readonly caveat: string | undefined;
}

interface WeekInfo {
  readonly weekend: readonly number[];
}

const CAVEATS = new Map([
  ['CN', "date-holidays lacks most of China's days off, and all of its make-up working days"],
  ['IN', "date-holidays lacks Diwali and India's other lunar holidays"],
]);

function weekendOf(country: string): number[] {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(
    `und-${country}`,
  );
  // The getter of older engines became a method.
  const week = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (!week)
    refuse(
      'UNSUPPORTED',
      { option: 'weekend', words: (set) => `${set()}, since Intl.Locale has no week data here` },
      country,
    );
  return [...week.weekend].sort((a, b) => a - b);
}

/** The parts of `countryCalendar`. */
export function countryFacts(country: string, options?: CountryCalendarOptions): CountryFacts {
  const { state, region, types = ['public'], incomplete = 'refuse' } = optionsOf(options);
  const place = placeOf({ country, state, region });
  const { inYear, lastCompleteYear } = holidaysOf({
    place,
    types: typesOf(types),
    hasPublicSubstitutes: true,
    incomplete: incompleteOf(incomplete),
  });
  return {
    // Not asked of `Intl` by a caller who has a weekend of their own.
    get weekend() {
      return weekendOf(place.country);
    },
    holidays: inYear,
    lastCompleteYear,
    caveat: CAVEATS.get(place.country),
  };
}
