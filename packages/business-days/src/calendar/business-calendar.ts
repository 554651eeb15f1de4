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

/**
 * Which ends `count` and `days` include. The options refer to the earlier and the later day, in
 * whichever order the days are given.
 */
export interface CountOptions {
  /** Whether the earlier day is included. The default is true. */
  readonly includeFrom?: boolean;
  /** Whether the later day is included. The default is false. */
  readonly includeTo?: boolean;
}

/** Options of `BusinessCalendar.add`. */
export interface AddOptions {
  /** Rolls the day to a business day before adding, as NumPy's `busday_offset` does. */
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
 * An immutable calendar that counts and adds business days. Its methods take a day as `YYYY-MM-DD`
 * text, a `Date` or a value of a date library, and throw `INVALID_VALUE` for anything else. A day
 * that they return has the type, zone and time of day of the one given.
 *
 * @example
 * ```ts
 * const calendar = new BusinessCalendar({ holidays: ['2024-12-25', '2024-12-26'] });
 * calendar.add('2024-12-24', 1); // => '2024-12-27'
 * ```
 */
export class BusinessCalendar {
  declare private definition: Definition;
  declare private readonly index: () => DayIndex;

  /**
   * Creates a calendar. Without options, Monday to Friday are its business days.
   *
   * @throws `INVALID_ARGUMENT` for an unknown weekday, `INVALID_VALUE` for a listed day that does
   * not exist, and `NEVER_OPEN` if no day is a business day.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar({ weekend: ['fri', 'sat'], holidays: ['2025-03-09'] });
   * calendar.add('2025-03-06', 1); // => '2025-03-10'
   * ```
   */
  constructor(options?: BusinessCalendarOptions) {
    this.adopt(rulesOf(optionsOf(options)));
  }

  /**
   * Returns the calendar that `toJSON` stored.
   *
   * @param json The parsed JSON, not its text.
   * @throws `INVALID_JSON` if it is not a stored calendar.
   * @example
   * ```ts
   * const stored = JSON.stringify(new BusinessCalendar({ holidays: ['2025-12-25'] }));
   * BusinessCalendar.fromJSON(JSON.parse(stored)).isBusinessDay('2025-12-25'); // => false
   * ```
   */
  static fromJSON(this: void, json: unknown): BusinessCalendar {
    return new BusinessCalendar(openCalendarJSON(json));
  }

  /**
   * Returns whether a day is a business day.
   *
   * @throws `INVALID_VALUE` if it is not a real day.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.isBusinessDay('2025-03-07'); // => true
   * calendar.isBusinessDay('2025-03-08'); // => false
   * ```
   */
  isBusinessDay(day: Day): boolean {
    return this[RULES]().isOpen(dayOf(day));
  }

  /**
   * Returns the number of business days from `from` up to `to`. By default the earlier day is
   * counted and the later one is not. Swapping the days changes only the sign.
   *
   * @throws `INVALID_VALUE` if either is not a real day.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.count('2025-03-03', '2025-03-10'); // => 5
   * calendar.count('2025-03-03', '2025-03-10', { includeTo: true }); // => 6
   * ```
   */
  count(from: Day, to: Day, options?: CountOptions): number {
    const a = dayOf(from);
    const b = dayOf(to);
    const { skip, reach } = countedEndsOf(options);
    return a <= b
      ? this.index().count(a + skip, b + reach)
      : 0 - this.index().count(b + skip, a + reach);
  }

  /**
   * Returns the business days that `count` counts, in ascending order.
   *
   * @param from The first day. The results have its type.
   * @param to The day to stop at, which by default is left out.
   * @throws `REVERSED_RANGE` if `to` is before `from`, and `TOO_LARGE` for more than 10,000,000
   * days.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.days('2025-03-07', '2025-03-11'); // => [ '2025-03-07', '2025-03-10' ]
   * ```
   */
  days<D extends Day>(from: D, to: Day, options?: CountOptions): SameKind<D>[] {
    const start = dayOf(from);
    if (start > dayOf(to)) refuse('REVERSED_RANGE', 'the earlier day first', [from, to]);
    const length = this.count(from, to, options);
    expectCount(length);
    const first = start + countedEndsOf(options).skip;
    return Array.from({ length }, (_, n) => dayLike(from, start, this.index().seek(first, n)));
  }

  /**
   * Adds business days to a day. From a Saturday, adding 1 returns Monday and adding -1 returns
   * Friday. Adding 0 returns the day itself, unless `roll` moves it.
   *
   * @param count A whole number of business days. A negative number goes back.
   * @throws `INVALID_ARGUMENT` if `count` is not a whole number, and `NEVER_OPEN` if the calendar
   * runs out of business days.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.add('2025-03-07', 1); // => '2025-03-10'
   * calendar.add('2025-03-08', 1, { roll: 'following' }); // => '2025-03-11'
   * ```
   */
  add<D extends Day>(day: D, count: number, options?: AddOptions): SameKind<D> {
    const start = dayOf(day);
    expectArgument(Number.isSafeInteger(count), 'a whole number of days', count);
    const { roll } = optionsOf(options);
    const from = roll === undefined ? start : rollDay(this.index(), start, roll);
    return dayLike(day, start, this.step(from, count));
  }

  /**
   * Returns the day itself if it is a business day, and otherwise a business day near it.
   *
   * @param convention Which way to move. The default, `'following'`, goes to the next business day.
   * @throws `INVALID_ARGUMENT` for an unknown convention.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.roll('2025-05-31'); // => '2025-06-02'
   * calendar.roll('2025-05-31', 'modifiedFollowing'); // => '2025-05-30'
   * ```
   */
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

  /**
   * Returns the nth business day of a Temporal `PlainYearMonth` as a `PlainDate`, or `undefined` if
   * the month has too few.
   *
   * @param n The position, where 1 is the first business day and -1 is the last.
   * @throws `INVALID_ARGUMENT` if `n` is 0 or not a whole number.
   * @example
   * ```ts
   * import { Temporal } from 'temporal-polyfill';
   *
   * const may = Temporal.PlainYearMonth.from('2025-05');
   * String(new BusinessCalendar().nthOfMonth(may, -1)); // => '2025-05-30'
   * ```
   */
  nthOfMonth<D extends Day>(month: YearMonth<D>, n: number): D | undefined;
  /**
   * Returns the nth business day of a month, or `undefined` if the month has too few.
   *
   * @param month Text such as `'2025-05'`, or any day in the month.
   * @param n The position, where 1 is the first business day and -1 is the last.
   * @throws `INVALID_ARGUMENT` if `n` is 0 or not a whole number.
   * @example
   * ```ts
   * const calendar = new BusinessCalendar();
   * calendar.nthOfMonth('2025-05', 3); // => '2025-05-05'
   * calendar.nthOfMonth('2025-05', -1); // => '2025-05-30'
   * ```
   */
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

  /**
   * Returns a calendar of the days that are business days in both calendars. Use it for a payment
   * that needs two places to be open.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `BusinessCalendar`, and `NEVER_OPEN` if they
   * share no business day.
   * @example
   * ```ts
   * const london = new BusinessCalendar({ holidays: ['2025-08-25'] });
   * const newYork = new BusinessCalendar({ holidays: ['2025-09-01'] });
   * london.intersection(newYork).count('2025-08-25', '2025-09-06'); // => 8
   * ```
   */
  intersection(other: BusinessCalendar): BusinessCalendar {
    return this.join('intersection', other);
  }

  /**
   * Returns a calendar of the days that are business days in at least one of the two calendars.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `BusinessCalendar`.
   * @example
   * ```ts
   * const london = new BusinessCalendar({ holidays: ['2025-08-25'] });
   * const newYork = new BusinessCalendar({ holidays: ['2025-09-01'] });
   * london.union(newYork).count('2025-08-25', '2025-09-06'); // => 10
   * ```
   */
  union(other: BusinessCalendar): BusinessCalendar {
    return this.join('union', other);
  }

  /**
   * Returns the weekend and the listed days as plain data that `fromJSON` reads.
   *
   * @throws `UNSUPPORTED` if the holidays come from a function, as those of a country or a market
   * do.
   * @example
   * ```ts
   * const json = new BusinessCalendar({ holidays: ['2025-12-25'] }).toJSON();
   * json.weekend; // => [ 6, 7 ]
   * json.holidays; // => [ '2025-12-25' ]
   * ```
   */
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
