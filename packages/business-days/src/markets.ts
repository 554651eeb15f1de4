import { optionsOf } from '@spanwise/range-core/internal/checks';
import type { BusinessCalendar } from './calendar/business-calendar.js';
import { correctedCalendar, type CalendarCorrections } from './calendar/corrections.js';
import { marketHolidays } from './markets/market-holidays.js';

export type { CalendarCorrections };

/**
 * Returns the calendar of the days on which a market is open, for every year from 2000 on. A day
 * with an early close is a business day. Pass a newly announced closure in `holidays`.
 *
 * @param market `'XNYS'` (New York Stock Exchange), `'XLON'` (London Stock Exchange), `'TARGET'`
 * (euro payments) or `'FED'` (Federal Reserve Banks), in any letter case.
 * @throws `UNKNOWN_REGION` for any other code. The calendar throws `OUT_OF_RANGE` when an answer
 * depends on a year before 2000.
 * @example
 * ```ts
 * const nyse = marketCalendar('XNYS');
 * nyse.isBusinessDay('2025-04-18'); // => false
 * nyse.add('2025-04-17', 1); // => '2025-04-21'
 * ```
 */
export function marketCalendar(market: string, options?: CalendarCorrections): BusinessCalendar {
  return correctedCalendar({ holidays: marketHolidays(market) }, optionsOf(options));
}
