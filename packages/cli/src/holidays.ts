import type { Holidays } from '@spanwise/business-days';
import type { Command } from 'commander';
import { InputError } from './errors.js';
import { commaList } from './options.js';

/** The flags that name holidays. */
export interface HolidayFlags {
  readonly holidays?: readonly string[];
  readonly country?: string;
  readonly state?: string;
}

/** Adds the flags that name holidays. */
export function withHolidayFlags(target: Command): Command {
  return target
    .option('--holidays <days>', 'days off, with commas between', commaList)
    .option('--country <code>', 'also take the public holidays of this country, such as US')
    .option('--state <code>', 'and of this state, such as CA');
}

/** The holidays that the flags name, if they name any. */
export async function holidaysOf({
  holidays,
  country,
  state,
}: HolidayFlags): Promise<Holidays | undefined> {
  if (country === undefined) {
    if (state !== undefined) throw new InputError('a state needs a country');
    return holidays;
  }
  // The holiday data takes longer to load than most commands take to run.
  const { publicHolidays } = await import('@spanwise/business-days/holidays');
  const inYear = publicHolidays(country, { state });
  return (year) => [...inYear(year), ...(holidays ?? [])];
}
