import { civilOf, daysInMonth, weekdayOf } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  expectCount,
  flagOf,
  listOf,
  optionsOf,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { weekdayNamed } from '@spanwise/time-range/internal';
import { DayIndex, type Rules } from './day-index.js';
import { dayListOf, type Holidays } from './day-list.js';
import { dayLike, dayOf, type Day, type SameKind } from './day.js';
import { rollDay, type Roll } from './roll.js';

/** Options of `BusinessCalendar`. */
export interface BusinessCalendarOptions {
  /** ISO numbers (Monday is 1) or names such as `'sat'`. Saturday and Sunday by default. */
  readonly weekend?: Iterable<number | string>;
  /** Days off. */
  readonly holidays?: Holidays;
  /** Days that are business days whatever the weekend and the holidays say. */
  readonly workdays?: Iterable<Day>;
}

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

// Registered, so that calendars from two copies of the package can be joined.
const RULES: unique symbol = Symbol.for('spanwise.calendar.1');

/** An immutable calendar of business days. */
export class BusinessCalendar {
  declare private [RULES]: Rules;
  #index!: DayIndex;

  constructor(options?: BusinessCalendarOptions) {
    const { weekend = [6, 7], holidays, workdays = [] } = optionsOf(options);
    const closed = Array.from(
      listOf(weekend),
      (name) =>
        weekdayNamed(name) ??
        refuse('INVALID_ARGUMENT', 'a weekday from 1 to 7, or its name', name),
    );
    const week = [0, 1, 2, 3, 4, 5, 6].map((weekday) => !closed.includes(weekday));
    const off = dayListOf(holidays);
    const on = dayListOf(listOf(workdays));
    this.#adopt({
      week,
      listed: off.listed.concat(on.listed),
      inYear: off.inYear,
      isOpen: (day) => on.has(day) || (week[weekdayOf(day)] && !off.has(day)),
    });
  }

  /** Whether a day is a business day. */
  isBusinessDay(day: Day): boolean {
    return this[RULES].isOpen(dayOf(day));
  }

  /** How many business days lie between two days. Swapping them changes only the sign. */
  count(from: Day, to: Day, options?: CountOptions): number {
    const a = dayOf(from);
    const b = dayOf(to);
    const { skip, reach } = endsOf(options);
    return a <= b
      ? this.#index.count(a + skip, b + reach)
      : 0 - this.#index.count(b + skip, a + reach);
  }

  /** The business days that `count` counts, each of the type of `from`. */
  days<D extends Day>(from: D, to: Day, options?: CountOptions): SameKind<D>[] {
    const start = dayOf(from);
    if (start > dayOf(to)) refuse('REVERSED_RANGE', 'the earlier day first', [from, to]);
    const length = this.count(from, to, options);
    expectCount(length);
    const first = start + endsOf(options).skip;
    return Array.from({ length }, (_, n) => dayLike(from, start, this.#index.seek(first, n)));
  }

  /** The day `count` business days on, or back. Without `roll`, adding 0 gives the day itself. */
  add<D extends Day>(day: D, count: number, options?: AddOptions): SameKind<D> {
    const start = dayOf(day);
    expectArgument(Number.isSafeInteger(count), 'a whole number of days', count);
    const { roll } = optionsOf(options);
    const from = roll === undefined ? start : rollDay(this.#index, start, roll);
    return dayLike(day, start, this.#step(from, count));
  }

  /** The day itself if it is a business day, or else a nearby one. `nearest` takes a tie forwards. */
  roll<D extends Day>(day: D, convention: Roll = 'following'): SameKind<D> {
    return this.add(day, 0, { roll: convention });
  }

  /** The nth business day of a month (`'2024-05'`, or any day in it); -1 is the last. */
  nthOfMonth<D extends Day>(month: D, n: number): SameKind<D> | undefined {
    expectArgument(Number.isSafeInteger(n) && n !== 0, 'a whole number other than 0', n);
    const isMonth = typeof month === 'string' && /^[+-]?\d+-\d\d$/.test(month);
    const start = dayOf(isMonth ? `${month}-01` : month);
    const [year, number, day] = civilOf(start);
    const first = start - day + 1;
    const count = this.#index.count(first, first + daysInMonth(year, number));
    return Math.abs(n) > count
      ? undefined
      : dayLike(month, start, this.#index.seek(first, n < 0 ? count + n : n - 1));
  }

  /** The calendar of the days that are business days in both. */
  intersection(other: BusinessCalendar): BusinessCalendar {
    return this.#join(other, (a, b) => a && b);
  }

  /** The calendar of the days that are business days in either. */
  union(other: BusinessCalendar): BusinessCalendar {
    return this.#join(other, (a, b) => a || b);
  }

  [INSPECT](): string {
    const { week, listed, inYear } = this[RULES];
    const weekend = week.flatMap((isOpen, weekday) => (isOpen ? [] : weekday + 1));
    return `BusinessCalendar { weekend: [${weekend.join(', ')}], ${listed.length} listed days${inYear ? ', holidays by year' : ''} }`;
  }

  #adopt(rules: Rules): this {
    if (!rules.week.includes(true) && !rules.listed.some((day) => rules.isOpen(day))) {
      refuse('NEVER_OPEN', 'a calendar with a business day', 'a weekend of seven days');
    }
    this[RULES] = rules;
    this.#index = new DayIndex(rules);
    return this;
  }

  #join(other: BusinessCalendar, combine: (a: boolean, b: boolean) => boolean): BusinessCalendar {
    const a = this[RULES];
    const b = other?.[RULES];
    expectArgument(b, 'a BusinessCalendar', other);
    const inYear = (year: number): number[] =>
      [a, b].flatMap((rules) => rules.inYear?.(year) ?? []);
    return new BusinessCalendar().#adopt({
      week: a.week.map((isOpen, weekday) => combine(isOpen, b.week[weekday])),
      listed: a.listed.concat(b.listed),
      inYear: a.inYear || b.inYear ? inYear : undefined,
      isOpen: (day) => combine(a.isOpen(day), b.isOpen(day)),
    });
  }

  #step(day: number, count: number): number {
    if (count === 0) return day;
    return count > 0 ? this.#index.seek(day + 1, count - 1) : this.#index.seek(day, count);
  }
}

/** How many days to skip at the earlier end, and to reach past the later one. */
function endsOf(options: CountOptions | undefined): { skip: number; reach: number } {
  const { includeFrom = true, includeTo } = optionsOf(options);
  return {
    skip: flagOf('includeFrom', includeFrom) ? 0 : 1,
    reach: flagOf('includeTo', includeTo) ? 1 : 0,
  };
}
