import { formatDay } from '@spanwise/range-core/internal/calendar';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { FED } from './fed.js';
import type { Market } from './rules.js';
import { TARGET } from './target.js';
import { XLON } from './xlon.js';
import { XNYS } from './xnys.js';

const MARKETS: Readonly<Record<string, Market>> = { XNYS, XLON, TARGET, FED };
const FIRST_YEAR = 2000;

type HolidaysByYear = (year: number) => string[];

function holidaysByYear(code: string): HolidaysByYear {
  const { holidays, closures } = MARKETS[code];
  return (year) => {
    if (year < FIRST_YEAR)
      refuse('OUT_OF_RANGE', `a year from ${FIRST_YEAR} on for the holidays of ${code}`, year);
    const regular = holidays(year).map((day) => formatDay(day));
    return [...regular, ...closures.filter((day) => day.startsWith(`${year}-`))];
  };
}

// One function for each market, so that two of its calendars are equal in tests.
const loaded = new Map<string, HolidaysByYear>();

/** The holidays of the market that a caller's code names, in any case. */
export function marketHolidays(given: unknown): HolidaysByYear {
  expectArgument(typeof given === 'string', 'the code of a market', given);
  const code = given.toUpperCase();
  if (!Object.hasOwn(MARKETS, code)) {
    const known = Object.entries(MARKETS).map(([each, { name }]) => `${each} (${name})`);
    refuse('UNKNOWN_REGION', `one of the markets ${known.join(', ')}`, given);
  }
  const holidays = loaded.get(code) ?? holidaysByYear(code);
  loaded.set(code, holidays);
  return holidays;
}
