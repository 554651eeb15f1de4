import { modulo } from '@spanwise/range-core/internal/calendar';
import {
  BoundedCache,
  expectArgument,
  expectText,
  isRecord,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import {
  shortNameOf,
  weekdayNamed,
  WEEKDAYS,
  weekdaysNamed,
  type AnyCase,
  type WeekdayName,
} from '../days/weekdays.js';
import { DASH, MAX_TEXT, readWindow, type Week } from './window.js';

/**
 * One window or a list of them, such as `09:00-17:30`, `9am-5:30pm`, `22:00-07:00` (overnight) or
 * `08:00-sun 22:00` (several days). An end of `23:59` means midnight.
 */
export type DayHours = string | readonly string[];

/**
 * Windows by the day on which they start. Keys: `mon`, `Mo`, `1`, `mon-fri`, `fri-mon`, `mon,wed`,
 * `weekdays`, `weekends`, `daily`.
 */
export type WeeklyHours = Readonly<Record<string, DayHours>>;

/** A key of weekly hours: the name or number of a weekday, or several with a dash or comma between. */
type HoursKey =
  | AnyCase<
      WeekdayName | `${WeekdayName & `${string}day`}s` | 'daily' | `week${'day' | 'end'}${'' | 's'}`
    >
  | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`
  | `${string}${'-' | '–' | '—' | ','}${string}`;

/** `WeeklyHours` as an option takes them, so that a misspelt weekday in a literal does not compile. */
export type HoursByKey = { readonly [Key in HoursKey]?: DayHours };

/** A time of day as text, such as `09:00`, `09:00:00` or `9am`, or a `Temporal.PlainTime`. */
type TimeOfDay = string | { readonly [Symbol.toStringTag]: 'Temporal.PlainTime' };

/** One window of the week, as a database has it. A row may have other fields too. */
export interface HoursRow {
  /** A weekday or a list of them, as names or as numbers. Monday is 1, and Sunday is 7 or 0. */
  readonly day: number | string | readonly (number | string)[];
  readonly start: TimeOfDay;
  /** An end that is before the start is on the next day. */
  readonly end: TimeOfDay;
}

/** What becomes of two keys whose windows overlap on a day. */
type Overlap = 'fewerDaysWin' | 'addUp';

/** One key of weekly hours, with its windows. */
interface Entry {
  readonly weekdays: readonly number[];
  readonly texts: readonly string[];
}

function parseWeekdays(key: string): number[] {
  expectText(key, MAX_TEXT);
  const weekdays = key.split(',').flatMap((item) => {
    const names = item.split(DASH).map((name) => name.trim());
    // Both numbers mean Sunday, but from the one to the other is the whole week.
    if (/^(daily|0,7)$/i.test(names.join())) return WEEKDAYS;
    const [from, to] = names.map(weekdayNamed);
    if (names.length === 2 && from !== undefined && to !== undefined)
      return Array.from({ length: modulo(to - from, 7) + 1 }, (_, i) => (from + i) % 7);
    return (
      weekdaysNamed(item.trim()) ??
      refuse('INVALID_TEXT', 'weekdays such as mon or mon-fri', key, key.indexOf(item))
    );
  });
  return [...new Set(weekdays)];
}

const parsed = /* @__PURE__ */ new BoundedCache<string, number[]>(500);

function readWeekdays(key: string): readonly number[] {
  return parsed.get(key) ?? parsed.remember(key, parseWeekdays(key));
}

/** One window or a list of them, as a list. Each is checked when it is read. */
export function textsOf(hours: unknown): readonly string[] {
  const list: unknown = typeof hours === 'string' ? [hours] : hours;
  expectArgument(Array.isArray(list), 'a list of windows such as 09:00-17:30', hours);
  return list as string[];
}

/** Whether a value is the hours of a week, by keys or as rows, and not those of one day. */
export function isWeek(hours: unknown): boolean {
  return isRecord(Array.isArray(hours) ? hours[0] : hours);
}

const isTimeOfDay = (time: unknown): boolean =>
  typeof time === 'string' || tagOf(time) === 'Temporal.PlainTime';

/** Whether a row has a field such as `isOpen: false` or `closed: true`, as a form for hours leaves it. */
function isSwitchedOff(row: Record<string, unknown>): boolean {
  for (const name in row) {
    const value = row[name];
    if ((value === false || value === 0) && /^(is_?)?(open|enabled|active|available)$/i.test(name))
      return true;
    if ((value === true || value === 1) && /^(is_?)?(closed|disabled)$/i.test(name)) return true;
  }
  return false;
}

/** Hours by keys. Rows get a key for each weekday, so they all add up. */
export function keyedHoursOf(hours: unknown): WeeklyHours {
  if (!Array.isArray(hours)) {
    expectArgument(isRecord(hours), "hours such as { 'mon-fri': '09:00-17:30' }, or rows", hours);
    return hours as WeeklyHours;
  }
  const keyed: Record<string, string[]> = {};
  for (const row of hours as unknown[]) {
    if (isRecord(row) && isSwitchedOff(row))
      refuse('AMBIGUOUS', 'only the rows that are open, so filter them', row);
    expectArgument(
      isRecord(row) && row.day !== undefined && isTimeOfDay(row.start) && isTimeOfDay(row.end),
      "a row such as { day: 1, start: '09:00', end: '17:00' }",
      row,
    );
    const text = `${row.start as string}-${row.end as string}`;
    for (const day of Array.isArray(row.day) ? row.day : [row.day]) {
      for (const weekday of readWeekdays(String(day)))
        (keyed[shortNameOf(weekday)] ??= []).push(text);
    }
  }
  return keyed;
}

function overlapOn(weekday: number, a: Entry, b: Entry): boolean {
  return a.texts.some((textOfA) => {
    const [begin, end] = readWindow(textOfA, weekday);
    return b.texts.some((textOfB) => {
      const other = readWindow(textOfB, weekday);
      return begin < other[1] && other[0] < end;
    });
  });
}

/**
 * The windows of each weekday as text, from Monday. An empty list closes its days, but leaves the
 * windows of a key that names fewer: `{ daily: [], mon: … }`.
 */
export function textsByWeekday(hours: unknown, overlap: Overlap): string[][] {
  const entries = Object.entries(keyedHoursOf(hours)).map(([key, windows]): Entry => {
    const entry = { weekdays: readWeekdays(key), texts: textsOf(windows) };
    // A window that loses on all of its days must be a real one all the same.
    for (const text of entry.texts) readWindow(text, 0);
    return entry;
  });
  function beats(rival: Entry, entry: Entry, weekday: number): boolean {
    if (rival === entry || !rival.weekdays.includes(weekday)) return false;
    if (rival.texts.length === 0) return rival.weekdays.length <= entry.weekdays.length;
    const hasFewerDays = rival.weekdays.length < entry.weekdays.length;
    return overlap === 'fewerDaysWin' && hasFewerDays && overlapOn(weekday, rival, entry);
  }
  const week: string[][] = WEEKDAYS.map(() => []);
  for (const entry of entries) {
    for (const weekday of entry.weekdays) {
      if (entries.some((rival) => beats(rival, entry, weekday))) continue;
      for (const text of entry.texts) week[weekday].push(text);
    }
  }
  return week;
}

/** The latest end of any window of a week, or 0 if it has none. */
export function latestEndOf(week: Week): number {
  let latest = 0;
  for (const windows of week) for (const window of windows) latest = Math.max(latest, window[1]);
  return latest;
}

/** The windows of each weekday, from hours by keys or as rows. */
export function readWeeklyHours(hours: unknown, overlap: Overlap): Week {
  return textsByWeekday(hours, overlap).map((texts, weekday) =>
    texts.map((text) => readWindow(text, weekday)),
  );
}
