import type { Holidays } from '@spanwise/business-days';
import type { HolidayType } from '@spanwise/business-days/holidays';
import { dayNumber, formatDay } from '@spanwise/range-core/internal/calendar';
import type { Command } from 'commander';
import { InputError } from '../run/errors.js';
import { tell, type Io } from '../run/io.js';
import { commaList } from './options.js';

/** The flags that name holidays. */
export interface HolidayFlags {
  readonly holidays?: readonly string[];
  readonly market?: readonly string[];
  readonly country?: string;
  readonly state?: string;
  readonly types?: readonly string[];
}

/** The days off that the flags name. */
export interface DaysOff {
  readonly holidays: Holidays | undefined;
  /** The country's weekend as ISO numbers, if it is not Saturday and Sunday. */
  readonly otherWeekend: () => number[] | undefined;
  /** Notes what the country's data may lack, for an answer that reaches into a year. */
  readonly noteGaps: (lastYear: number) => void;
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Adds the flags that name holidays. */
export function withHolidayFlags(target: Command): Command {
  return target
    .option('--holidays <days>', 'days off, with commas between', commaList)
    .option(
      '--market <codes>',
      'also take the holidays of these markets: XNYS, XLON, TARGET, FED',
      commaList,
    )
    .option('--country <code>', 'also take the public holidays of this country, such as US')
    .option('--state <code>', 'and of this state, such as CA')
    .option(
      '--types <types>',
      'which of its holidays count: public (the default), bank, school, optional, observance',
      commaList,
    );
}

/** The names of ISO weekdays. */
export function weekdayNames(days: readonly number[]): string[] {
  return days.map((day) => WEEKDAYS[day - 1]);
}

/** The weekdays of a year on which any of the markets is closed. */
async function closuresOf(markets: readonly string[]): Promise<(year: number) => string[]> {
  const { BusinessCalendar } = await import('@spanwise/business-days');
  const { marketCalendar } = await import('@spanwise/business-days/markets');
  const calendars = markets.map((market) => marketCalendar(market));
  return (year) =>
    new BusinessCalendar()
      .days(formatDay(dayNumber(year, 1, 1)), formatDay(dayNumber(year + 1, 1, 1)))
      .filter((day) => calendars.some((calendar) => !calendar.isBusinessDay(day)));
}

/** The days off that the flags name. */
export async function daysOffOf(flags: HolidayFlags, io: Io): Promise<DaysOff> {
  const { holidays, market, country, state, types } = flags;
  const closures = market && (await closuresOf(market));
  const added = (year: number): string[] => [...(closures?.(year) ?? []), ...(holidays ?? [])];
  if (country === undefined) {
    if (state !== undefined) throw new InputError('a state needs a country');
    if (types !== undefined) throw new InputError('types of holiday need a country');
    return { holidays: closures ? added : holidays, otherWeekend: () => undefined, noteGaps() {} };
  }
  // The holiday data takes longer to load than most commands take to run.
  const { countryFacts } = await import('@spanwise/business-days/internal');
  const facts = countryFacts(country, {
    state,
    types: types as HolidayType[] | undefined,
    incomplete: 'allow',
  });
  return {
    holidays: (year) => [...facts.holidays(year), ...added(year)],
    otherWeekend: () => (String(facts.weekend) === '6,7' ? undefined : [...facts.weekend]),
    noteGaps(lastYear) {
      for (const { text, after } of facts.caveats) {
        if (after === undefined)
          tell(
            io,
            `${text} Pass an official list with --holidays, and to workdays its make-up days with --workdays.`,
          );
        else if (lastYear > after) tell(io, `${text} Add those of later years with --holidays.`);
      }
    },
  };
}
