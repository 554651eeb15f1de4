import { civilOf, DAY_MS, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { attempt, expectArgument, isRecord, refuse } from '@spanwise/range-core/internal/checks';
import { remembered, yearOf } from '../days/day-list.js';
import { DAYS_IN_LEAP_YEAR, placeInYear, readDaySpan, type DaySpan } from '../days/day-span.js';
import { weekdayNamed, WEEKDAYS } from '../days/weekdays.js';
import {
  isWeek,
  latestEndOf,
  textsOf,
  type DayHours,
  type HoursRow,
  type WeeklyHours,
} from './hours.js';
import { expectClearAfternoon, readWindow, weekOfWindow, type Week } from './window.js';

/**
 * Other hours for some days. A key is a date (`2025-12-24`), a span of dates with both ends included
 * (`2025-08-04..2025-08-15`), either of those in every year (`12-25`, `12-27..01-02`), or a weekday
 * of every month (`2nd sat`, `last sun`). Where keys overlap, they win in that order. Of two spans,
 * the shorter wins, and then the one that starts later.
 *
 * `[]` closes the days. Windows open a single day even if it is a holiday, but in a span they apply
 * only to the days that would be open. Weekly hours give a span a week of its own.
 */
export type Overrides = Readonly<Record<string, DayHours | WeeklyHours | readonly HoursRow[]>>;

/** The hours that hold on a day. */
export interface DayRule {
  readonly week: Week;
  /** Whether the day is open even if it is a holiday. */
  readonly opensAnyDay: boolean;
}

/** The hours of some days. */
interface Override extends DayRule, DaySpan {
  /** Whether it says which weekdays are open, and not just when. */
  readonly hasOwnWeek: boolean;
  /** Whether its key has two ends, even if they are the same day. */
  readonly isSpan: boolean;
  /** Of two overrides that are as long, the one with the later start wins. */
  readonly start: number;
}

/** The rule of each day. */
interface DayRules {
  readonly ruleOn: (day: number) => DayRule;
  /** The latest end of any window of an override. */
  readonly latestEnd: number;
}

/** How to read overrides. */
interface Context {
  /** The rule of the days that no override names. */
  readonly usual: DayRule;
  readonly readWeek: (hours: unknown) => Week;
  readonly isAsVersion2: boolean;
}

const A_KEY =
  'a day such as 2025-12-24, 12-25, 2nd sat or last sun, or days such as 2025-08-04..2025-08-15';
const WEEKDAY_OF_MONTH =
  /^(?:(1st|first)|(2nd|second)|(3rd|third)|(4th|fourth)|(5th|fifth)|(last)) +([a-z]+)$/i;
const LAST_WEEK = 5;
/** How many days share one list of the overrides that may hold on them. */
const BLOCK = 512;

/** A key such as `2nd sat` as one number: seven for each earlier week of the month, and the weekday. */
function readWeekdayOfMonth(key: string): number {
  const [, ...words] = WEEKDAY_OF_MONTH.exec(key.trim()) ?? [];
  const weekday = weekdayNamed(words.pop()) ?? refuse('INVALID_VALUE', A_KEY, key);
  return words.findIndex(Boolean) * 7 + weekday;
}

function ruleOfMonth(rules: Map<number, DayRule>, day: number): DayRule | undefined {
  if (rules.size === 0) return undefined;
  const dayOfMonth = civilOf(day)[2];
  const isLast = civilOf(day + 7)[2] < dayOfMonth;
  const inWeek = (week: number): DayRule | undefined => rules.get(week * 7 + weekdayOf(day));
  return inWeek(Math.floor((dayOfMonth - 1) / 7)) ?? (isLast ? inWeek(LAST_WEEK) : undefined);
}

function sameOnEachDay(hours: unknown): Week {
  if (typeof hours === 'string') return weekOfWindow(hours);
  const texts = [...textsOf(hours)];
  expectClearAfternoon(texts);
  return WEEKDAYS.map((weekday) => texts.map((text) => readWindow(text, weekday)));
}

const isOpenBy = ({ week }: DayRule, day: number): boolean => week[weekdayOf(day)].length > 0;
const lengthOf = ({ first, last }: DaySpan): number => last - first;

/** Searches for the override that wins on a day: among those with dates, or among yearly ones. */
function searchOf(
  ranked: readonly Override[],
  isYearly: boolean,
): (day: number) => Override | undefined {
  const ofKind = ranked.filter((override) => override.isYearly === isYearly);
  if (ofKind.length === 0) return () => undefined;
  // Hours may have thousands of overrides, so a day is compared only with those that are near it.
  const near = remembered((block) =>
    ofKind.filter(({ first, last }) => first < (block + 1) * BLOCK && last >= block * BLOCK),
  );
  return (day) => {
    const at = isYearly ? placeInYear(day) : day;
    return near(Math.floor(at / BLOCK)).find(({ first, last }) => first <= at && at <= last);
  };
}

function readKeys(overrides: unknown, { usual, readWeek, isAsVersion2 }: Context): DayRules {
  expectArgument(isRecord(overrides), "overrides such as { '12-24': '09:00-12:00' }", overrides);
  let latestEnd = 0;
  const monthly = new Map<number, DayRule>();
  const ranked: Override[] = [];
  for (const [key, hours] of Object.entries(overrides)) {
    const span = readDaySpan(key);
    const hasOwnWeek = isWeek(hours);
    const week = hasOwnWeek ? readWeek(hours) : sameOnEachDay(hours);
    latestEnd = Math.max(latestEnd, latestEndOf(week));
    if (!span) {
      const place = readWeekdayOfMonth(key);
      if (monthly.has(place)) refuse('AMBIGUOUS', 'one key for each weekday of the month', key);
      monthly.set(place, { week, opensAnyDay: false });
      continue;
    }
    const { first, last, isYearly } = span;
    const isSpan = key.includes('..');
    const opensAnyDay = !hasOwnWeek && (isAsVersion2 || !isSpan);
    const override = { first, last, isYearly, week, opensAnyDay, hasOwnWeek, isSpan, start: first };
    ranked.push(override);
    if (isYearly && last >= DAYS_IN_LEAP_YEAR) {
      // Its days in January are those of a span that began last year.
      const lastYear = { first: first - DAYS_IN_LEAP_YEAR, last: last - DAYS_IN_LEAP_YEAR };
      ranked.push({ ...override, ...lastYear, start: isAsVersion2 ? first : lastYear.first });
    }
  }
  // The order of the keys plays no part, since a database may change it.
  ranked.sort(
    (a, b) => lengthOf(a) - lengthOf(b) || b.start - a.start || Number(a.isSpan) - Number(b.isSpan),
  );
  const seasons = ranked.filter(({ hasOwnWeek }) => hasOwnWeek);
  const datedOn = searchOf(ranked, false);
  const yearlyOn = searchOf(ranked, true);
  const datedWeekOn = searchOf(seasons, false);
  const yearlyWeekOn = searchOf(seasons, true);

  function ruleOn(day: number): DayRule {
    const yearly = yearlyOn(day);
    const winner = datedOn(day) ?? yearly;
    if (!winner) return ruleOfMonth(monthly, day) ?? usual;
    if (winner.opensAnyDay) return winner;
    // A yearly closure such as `12-25` is a holiday to a longer span around it.
    const isShorter = yearly && !yearly.hasOwnWeek && lengthOf(yearly) < lengthOf(winner);
    if (isShorter && !isOpenBy(yearly, day)) return yearly;
    if (winner.hasOwnWeek) return winner;
    if (yearly?.opensAnyDay) return { week: winner.week, opensAnyDay: true };
    const otherwise = datedWeekOn(day) ?? yearlyWeekOn(day) ?? ruleOfMonth(monthly, day) ?? usual;
    return isOpenBy(otherwise, day) ? winner : otherwise;
  }
  return { ruleOn, latestEnd };
}

/** Overrides from a function are not known in advance, so their windows have this limit. */
const END_OF_NEXT_DAY = 2 * DAY_MS;

function readByYear(overridesIn: (year: number) => unknown, context: Context): DayRules {
  const rulesIn = remembered((year) => {
    const own = overridesIn(year);
    expectArgument(isRecord(own), 'an object of overrides for each year', own);
    // A span of dates may run into this year from one beside it, which may also be unknown.
    const beside = [year - 1, year + 1]
      .flatMap((other) => Object.entries(attempt(() => overridesIn(other)) ?? {}))
      .filter(([key]) => readDaySpan(key)?.isYearly === false);
    const rules = readKeys({ ...Object.fromEntries(beside), ...own }, context);
    if (rules.latestEnd > END_OF_NEXT_DAY)
      refuse('UNSUPPORTED', 'windows that end by the next day in overrides from a function', own);
    return rules;
  });
  return { ruleOn: (day) => rulesIn(yearOf(day)).ruleOn(day), latestEnd: END_OF_NEXT_DAY };
}

/** Reads overrides at once, or those of a function when a year is first needed. */
export function readOverrides(overrides: unknown, context: Context): DayRules {
  if (overrides === undefined) return { ruleOn: () => context.usual, latestEnd: 0 };
  return typeof overrides === 'function'
    ? readByYear(overrides as (year: number) => unknown, context)
    : readKeys(overrides, context);
}
