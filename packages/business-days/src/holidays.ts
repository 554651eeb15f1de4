import { optionsOf } from '@spanwise/range-core/internal/checks';
import { BusinessCalendar } from './calendar/business-calendar.js';
import { countryFacts, type CountryCalendarOptions } from './countries/country-facts.js';
import {
  holidaysOf,
  incompleteOf,
  typesOf,
  type HolidayType,
  type Incomplete,
} from './countries/country-holidays.js';
import { placeOf } from './countries/place.js';

export type { CountryCalendarOptions, HolidayType };

/** Options of `publicHolidays`. */
export interface PublicHolidayOptions {
  /** The code of a state or province, such as `CA` in `US`. For `GB`, `ENG` by default. */
  readonly state?: string;
  /** The code of a region of that state. */
  readonly region?: string;
  /** The kinds that count. `public` and `bank` by default: some observed days are typed `bank`. */
  readonly types?: Iterable<HolidayType>;
  /** Whether to answer for years past the end of a holiday's dated table. Allowed by default. */
  readonly incomplete?: Incomplete;
}

/**
 * The holidays of a country, as a function of the year, from the `date-holidays` package. Half days
 * are left out, and a holiday that begins in the evening counts from the next day.
 *
 * @example
 * publicHolidays('DE', { state: 'BY' })(2025).includes('2025-01-06'); // true
 * @throws `UNKNOWN_REGION` for an unknown code. The function throws `OUT_OF_RANGE` for a year
 * without data.
 */
export function publicHolidays(
  country: string,
  options?: PublicHolidayOptions,
): (year: number) => string[] {
  const { state, region, types = ['public', 'bank'], incomplete = 'allow' } = optionsOf(options);
  return holidaysOf({
    place: placeOf({ country, state, region }),
    types: typesOf(types),
    hasPublicSubstitutes: false,
    incomplete: incompleteOf(incomplete),
  }).inYear;
}

/**
 * The business days of a country: its own weekend, its public holidays and their substitutes.
 *
 * @example
 * countryCalendar('SA').add('2025-01-09', 1); // '2025-01-12', a Sunday
 * @throws `UNKNOWN_REGION` for an unknown code. The calendar throws `OUT_OF_RANGE` when an answer
 * depends on a year whose holidays are not all known.
 */
export function countryCalendar(
  country: string,
  options?: CountryCalendarOptions,
): BusinessCalendar {
  const facts = countryFacts(country, options);
  const { weekend = facts.weekend } = optionsOf(options);
  return new BusinessCalendar({ weekend, holidays: facts.holidays });
}
