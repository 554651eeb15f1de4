import { DAY_MS, formatDay } from '@spanwise/range-core/internal/calendar';
import {
  choiceOf,
  expectArgument,
  listOf,
  optionsOf,
  refuse,
} from '@spanwise/range-core/internal/checks';
import DateHolidays from 'date-holidays';
import { byYear, yearOf } from './day-list.js';

const TYPES = ['public', 'bank', 'school', 'optional', 'observance'] as const;

const ISLAMIC_MONTHS = /\d (?:Muharram|Safar|Rabi |Jumada |Rajab|Shaban|Ramadan|Shawwal|Dhu )/;
const HEBREW_MONTHS =
  /\d (?:Nisan|Iyyar|Sivan|Tamuz|Av\b|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar)/;

/** A kind of holiday in `date-holidays`. */
export type HolidayType = (typeof TYPES)[number];

/** Options of `publicHolidays`. */
export interface PublicHolidayOptions {
  /** The code of a state or province, such as `CA` in `US`. */
  readonly state?: string;
  /** The code of a region of that state. */
  readonly region?: string;
  /** The kinds that count. `public` and `bank` by default: some observed days are typed `bank`. */
  readonly types?: Iterable<HolidayType>;
}

/** The code under which `date-holidays` lists a place. Itself, it takes an unknown one in silence. */
function knownCode(kind: string, code: unknown, known: object | undefined): string {
  expectArgument(typeof code === 'string', `the code of a ${kind}`, code);
  const found = Object.keys(known ?? {}).find((each) => each.toUpperCase() === code.toUpperCase());
  return found ?? refuse('UNKNOWN_REGION', `the code of a ${kind} that date-holidays knows`, code);
}

/** The years that `date-holidays` answers in full. Beyond its tables it leaves holidays out. */
function yearsOf(source: DateHolidays): [number, number] {
  // The typings leave out the `rule` that each of these has.
  const rules = source
    .getRules()
    .map((each) => (each as { rule?: string }).rule)
    .join('\n');
  if (ISLAMIC_MONTHS.test(rules)) return [1970, 2076];
  return HEBREW_MONTHS.test(rules) ? [1969, 2099] : [1000, 2999];
}

/** The days that a holiday takes: those that it covers both before and after noon. */
function daysOf({ start, end }: { start: Date; end: Date }): number[] {
  const first = Math.floor(start.getTime() / DAY_MS - 0.5) + 1;
  const afterLast = Math.ceil(end.getTime() / DAY_MS - 0.5);
  return Array.from({ length: afterLast - first }, (_, i) => first + i);
}

/**
 * The holidays of a country, as a function of the year, from the `date-holidays` package. Half days
 * are left out, and a holiday that begins in the evening counts from the next day.
 */
export function publicHolidays(
  country: string,
  options?: PublicHolidayOptions,
): (year: number) => string[] {
  const { state, region, types = ['public', 'bank'] } = optionsOf(options);
  const kinds = Array.from(listOf(types), (type) => choiceOf('types', type, TYPES));
  expectArgument(kinds.length, 'at least one type of holiday', kinds);
  const catalogue = new DateHolidays();
  const place: { country: string; state?: string; region?: string } = {
    country: knownCode('country', country, catalogue.getCountries()),
  };
  if (state !== undefined)
    place.state = knownCode('state', state, catalogue.getStates(place.country));
  if (region !== undefined)
    place.region = knownCode(
      'region',
      region,
      place.state === undefined ? {} : catalogue.getRegions(place.country, place.state),
    );
  // In UTC, each `Date` shows the holiday's own wall clock, and every day has 24 hours.
  const source = new DateHolidays(place, { timezone: 'UTC' });
  const [firstYear, lastYear] = yearsOf(source);

  const listedUnder = byYear((year) =>
    source
      .getHolidays(year)
      .filter(({ type }) => kinds.includes(type))
      .flatMap(daysOf),
  );
  // A long holiday runs into the next year, and a substitute may be listed under another.
  const inYear = byYear((year) => {
    const days = new Set(
      [year - 1, year, year + 1].flatMap(listedUnder).filter((day) => yearOf(day) === year),
    );
    return [...days].sort((a, b) => a - b).map(formatDay);
  });
  return (year) => {
    expectArgument(Number.isInteger(year), 'a year', year);
    if (year < firstYear || year > lastYear)
      refuse(
        'OUT_OF_RANGE',
        `a year from ${firstYear} to ${lastYear} for the holidays of ${place.country}`,
        year,
      );
    return [...inYear(year)];
  };
}
