import type { AsJSON } from '@spanwise/range-core';
import { civilOf, daysInMonth } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  expectCount,
  flagOf,
  optionsOf,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type { BusinessCalendarJSON, Day } from '@spanwise/time-range';
import { isSameData, keepHidden } from '@spanwise/time-range/internal';
import {
  dayOf,
  daysToJSON,
  openCalendarJSON,
  refuseToStoreFunction,
} from '@spanwise/time-range/internal/days';
import { dayLike, type SameKind } from '../days/day.js';
import {
  joinRules,
  rulesOf,
  weekendOf,
  type BusinessCalendarOptions,
  type Definition,
  type Join,
  type Rules,
} from './calendar-rules.js';
import { DayIndex } from './day-index.js';
import { paymentDays, type PaymentOptions } from './payment-dates.js';
import { rollDay, type Roll } from './roll.js';
import {
  A_TENOR,
  conventionsOf,
  endOfTenor,
  periodOf,
  type Tenor,
  type TenorOptions,
} from './tenor.js';

/** Which ends are counted. They refer to the earlier and the later day, in whichever order given. */
export interface CountOptions {
  /** True by default. */
  readonly includeFrom?: boolean;
  /** False by default. */
  readonly includeTo?: boolean;
}

/** Options of `BusinessCalendar.add`. */
export interface AddOptions {
  /** Roll to a business day first, as NumPy does. */
  readonly roll?: Roll;
}

/** A `Temporal.PlainYearMonth` whose days are of type `D`. */
interface YearMonth<D> {
  readonly [Symbol.toStringTag]: 'Temporal.PlainYearMonth';
  readonly calendarId: string;
  toPlainDate(fields: { day: number }): D;
}

// Registered, so that calendars from two copies of the package can be joined.
const RULES: unique symbol = Symbol.for('spanwise.calendar.2');

/**
 * An immutable calendar of business days. A result has the type, zone and time of day of its input.
 *
 * @example
 * const calendar = new BusinessCalendar({ holidays: ['2024-12-25', '2024-12-26'] });
 * calendar.add('2024-12-24', 1); // '2024-12-27'
 * @throws `INVALID_VALUE` for what is no real day, `NEVER_OPEN` if no day is a business day.
 */
export class BusinessCalendar {
  declare private definition: Definition;
  declare private readonly index: () => DayIndex;

  constructor(options?: BusinessCalendarOptions) {
    this.adopt(rulesOf(optionsOf(options)));
  }

  /** The calendar that `toJSON` stored. */
  static fromJSON(this: void, json: unknown): BusinessCalendar {
    return new BusinessCalendar(openCalendarJSON(json));
  }

  /** Whether a day is a business day. */
  isBusinessDay(day: Day): boolean {
    return this[RULES]().isOpen(dayOf(day));
  }

  /** How many business days lie between two days. Swapping them changes only the sign. */
  count(from: Day, to: Day, options?: CountOptions): number {
    const a = dayOf(from);
    const b = dayOf(to);
    const { skip, reach } = countedEndsOf(options);
    return a <= b
      ? this.index().count(a + skip, b + reach)
      : 0 - this.index().count(b + skip, a + reach);
  }

  /** The business days that `count` counts, each of the type of `from`. */
  days<D extends Day>(from: D, to: Day, options?: CountOptions): SameKind<D>[] {
    const start = dayOf(from);
    if (start > dayOf(to)) refuse('REVERSED_RANGE', 'the earlier day first', [from, to]);
    const length = this.count(from, to, options);
    expectCount(length);
    const first = start + countedEndsOf(options).skip;
    return Array.from({ length }, (_, n) => dayLike(from, start, this.index().seek(first, n)));
  }

  /** The day `count` business days on, or back. Without `roll`, adding 0 gives the day itself. */
  add<D extends Day>(day: D, count: number, options?: AddOptions): SameKind<D> {
    const start = dayOf(day);
    expectArgument(Number.isSafeInteger(count), 'a whole number of days', count);
    const { roll } = optionsOf(options);
    const from = roll === undefined ? start : rollDay(this.index(), start, roll);
    return dayLike(day, start, this.step(from, count));
  }

  /** The day itself if it is a business day, or else a nearby one. `nearest` takes a tie forwards. */
  roll<D extends Day>(day: D, convention: Roll = 'following'): SameKind<D> {
    return this.add(day, 0, { roll: convention });
  }

  /**
   * Adds weeks, months or years to a day, and rolls the result to a business day. Use it for the
   * maturity of a deposit or the due date of an invoice.
   *
   * @param tenor Whole weeks, or whole months and years. A negative tenor goes back.
   * @throws `INVALID_ARGUMENT` for any other tenor. To add business days, use `add`.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.addTenor('2025-02-28', { months: 1 }); // => '2025-03-28'
   * calendar.addTenor('2025-02-28', { months: 1 }, { endOfMonth: true }); // => '2025-03-31'
   * ```
   */
  addTenor<D extends Day>(day: D, tenor: Tenor, options?: TenorOptions): SameKind<D> {
    const start = dayOf(day);
    const period = periodOf(tenor);
    expectArgument(period, `a tenor of ${A_TENOR} (for business days, use add)`, tenor);
    return dayLike(day, start, endOfTenor(this.index(), start, period, conventionsOf(options)));
  }

  /**
   * Returns the dates of a payment schedule in ascending order, with both ends. Each date is a
   * multiple of `every` from one end and is then rolled, so the dates do not drift. Dates that
   * roll to the same day are returned once.
   *
   * @param from The day on which the first period starts. The results have its type.
   * @param to The day on which the last period ends.
   * @throws `REVERSED_RANGE` if `to` is before `from`, `INVALID_ARGUMENT` unless `every` is a
   * positive tenor, and `TOO_LARGE` for more than 1,000 years.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.paymentDates('2025-03-15', '2025-09-15', { every: { months: 3 } });
   * // => [ '2025-03-17', '2025-06-16', '2025-09-15' ]
   * ```
   */
  paymentDates<D extends Day>(from: D, to: Day, options: PaymentOptions): SameKind<D>[] {
    const start = dayOf(from);
    const end = dayOf(to);
    if (start > end) refuse('REVERSED_RANGE', 'the earlier day first', [from, to]);
    return paymentDays(this.index(), start, end, options).map((day) => dayLike(from, start, day));
  }

  /** The nth business day of a Temporal `PlainYearMonth`; -1 is the last. */
  nthOfMonth<D extends Day>(month: YearMonth<D>, n: number): D | undefined;
  /** The nth business day of a month (`'2024-05'`, or any day in it); -1 is the last. */
  nthOfMonth<D extends Day>(month: D, n: number): SameKind<D> | undefined;
  nthOfMonth(month: unknown, n: number): Day | undefined {
    expectArgument(Number.isSafeInteger(n) && n !== 0, 'a whole number other than 0', n);
    const like = dayInMonth(month);
    const start = dayOf(like);
    const [year, number, day] = civilOf(start);
    const first = start - day + 1;
    const count = this.index().count(first, first + daysInMonth(year, number));
    return Math.abs(n) > count
      ? undefined
      : dayLike(like, start, this.index().seek(first, n < 0 ? count + n : n - 1));
  }

  /** The calendar of the days that are business days in both. */
  intersection(other: BusinessCalendar): BusinessCalendar {
    return this.join('intersection', other);
  }

  /** The calendar of the days that are business days in either. */
  union(other: BusinessCalendar): BusinessCalendar {
    return this.join('union', other);
  }

  /** The weekend and the listed days, for `fromJSON`. Refused if its holidays are a function. */
  toJSON(): AsJSON<BusinessCalendarJSON> {
    const { definition } = this;
    if ('join' in definition) return refuseToStoreFunction();
    return {
      type: 'BusinessCalendar',
      version: 1,
      weekend: [...definition.weekend],
      holidays: daysToJSON(definition.holidays),
      workdays: daysToJSON(definition.workdays),
    };
  }

  [EQUALS](other: object): boolean {
    return isSameData(
      this.definition,
      (other as Partial<Record<'definition', unknown>>).definition,
    );
  }

  [INSPECT](): string {
    const { week, listed, inYear } = this[RULES]();
    return `BusinessCalendar { weekend: [${weekendOf(week).join(', ')}], ${listed.length} listed days${inYear ? ', holidays by year' : ''} }`;
  }

  private [RULES](): Rules {
    return this.index().rules;
  }

  private adopt(rules: Rules): this {
    if (!rules.week.includes(true) && !rules.listed.some((day) => rules.isOpen(day))) {
      refuse('NEVER_OPEN', 'a calendar with a business day', 'a weekend of seven days');
    }
    this.definition = rules.definition;
    keepHidden(this, 'index', new DayIndex(rules));
    return this;
  }

  private join(join: Join, other: BusinessCalendar): BusinessCalendar {
    expectArgument(other?.[RULES], 'a BusinessCalendar', other);
    return new BusinessCalendar().adopt(joinRules(join, this[RULES](), other[RULES]()));
  }

  private step(day: number, count: number): number {
    if (count === 0) return day;
    return count > 0 ? this.index().seek(day + 1, count - 1) : this.index().seek(day, count);
  }
}

/** How many days to skip at the earlier end, and to reach past the later one. */
function countedEndsOf(options: CountOptions | undefined): { skip: number; reach: number } {
  const { includeFrom = true, includeTo } = optionsOf(options);
  return {
    skip: flagOf('includeFrom', includeFrom) ? 0 : 1,
    reach: flagOf('includeTo', includeTo) ? 1 : 0,
  };
}

/** The first day of a month. Anything else is left as it is, to be read as a day. */
function dayInMonth(month: unknown): Day {
  if (typeof month === 'string' && /^[+-]?\d+-\d\d$/.test(month)) return `${month}-01`;
  const yearMonth = month as YearMonth<Day>;
  // The months of other calendars are not ours.
  const isMonth =
    tagOf(month) === 'Temporal.PlainYearMonth' &&
    ['iso8601', 'gregory'].includes(yearMonth.calendarId);
  return isMonth ? yearMonth.toPlainDate({ day: 1 }) : (month as Day);
}
