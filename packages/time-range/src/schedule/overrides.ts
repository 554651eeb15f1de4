import { civilOf, dayNumber, readDay, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { expectArgument, isRecord, refuse } from '@spanwise/range-core/internal/checks';
import { readDayHours, type DayHours, type Window } from './hours.js';

/**
 * Other hours for some days, whether or not they are holidays. `[]` closes a day. A key is a date
 * (`2025-12-24`), a span of dates with both ends included (`2025-08-04..2025-08-15`), or either of
 * those in every year (`12-25`, `12-27..01-02`). A date wins over a span of dates, and that over a
 * yearly key. Of two spans, the shorter wins, and then the one that starts later.
 */
export type Overrides = Readonly<Record<string, DayHours>>;

/** Some days with other windows. */
interface Override {
  /** The first day: its day number, or for a yearly one its number in the leap year. */
  readonly first: number;
  /** How many days follow the first. */
  readonly more: number;
  readonly isYearly: boolean;
  /** The windows for each weekday, since one may name the weekday of its end. */
  readonly week: readonly Window[][];
}

/** Yearly days are numbered as in this year, which has all of them. */
const LEAP_YEAR = 2000;
const DAYS_IN_LEAP_YEAR = 366;
const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

const A_KEY = 'a day such as 2025-12-24 or 12-25, or days such as 2025-08-04..2025-08-15';

function readOverride(key: string, hours: unknown): Override {
  const ends = key.split('..').map((end) => end.trim());
  const isYearly = ends.every((end) => end.length === 5);
  const days = ends.map((end) => readDay(isYearly ? `${LEAP_YEAR}-${end}` : end) ?? NaN);
  if (days.length > 2 || days.some(isNaN)) refuse('INVALID_VALUE', A_KEY, key);
  const [first, last = first] = days;
  if (last < first && !isYearly) refuse('REVERSED_RANGE', 'the earlier day first', key);
  const more = last < first ? last + DAYS_IN_LEAP_YEAR - first : last - first;
  return { first, more, isYearly, week: WEEKDAYS.map((weekday) => readDayHours(hours, weekday)) };
}

function covers({ first, more, isYearly }: Override, day: number): boolean {
  if (!isYearly) return day >= first && day <= first + more;
  const [, month, dayOfMonth] = civilOf(day);
  const since = dayNumber(LEAP_YEAR, month, dayOfMonth) - first;
  return (since < 0 ? since + DAYS_IN_LEAP_YEAR : since) <= more;
}

/** Whether a key names one date, which is all that version 1 of the stored hours can hold. */
export function isOneDate(key: string): boolean {
  return readDay(key) !== undefined;
}

/** The windows that overrides give a day, if they name it, and every window that they may give. */
export function readOverrides(overrides: unknown): {
  on(day: number): readonly Window[] | undefined;
  all: Window[];
} {
  expectArgument(
    isRecord(overrides),
    "overrides such as { '2024-12-24': ['09:00-12:00'] }",
    overrides,
  );
  const dates = new Map<number, Window[]>();
  const others: Override[] = [];
  for (const [key, hours] of Object.entries(overrides)) {
    const day = readDay(key);
    if (day === undefined) others.push(readOverride(key, hours));
    else dates.set(day, readDayHours(hours, weekdayOf(day)));
  }
  // The order of the keys plays no part, since a database may change it.
  others.sort(
    (a, b) => Number(a.isYearly) - Number(b.isYearly) || a.more - b.more || b.first - a.first,
  );
  function on(day: number): Window[] | undefined {
    const ofDate = dates.get(day);
    if (ofDate) return ofDate;
    for (const other of others) if (covers(other, day)) return other.week[weekdayOf(day)];
    return undefined;
  }
  return {
    on,
    all: [...dates.values(), ...others.flatMap(({ week }) => week)].flat(),
  };
}
