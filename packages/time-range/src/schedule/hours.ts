import { DAY_MS, modulo } from '@spanwise/range-core/internal/calendar';
import { expectArgument, expectText, isRecord, refuse } from '@spanwise/range-core/internal/checks';
import { weekdayNamed, weekdaysNamed } from '../days/weekdays.js';

/** Windows such as `09:00-17:30`, `22:00-07:00` (overnight) or `08:00-sun 22:00` (several days). */
export type DayHours = string | readonly string[];

/**
 * Windows by the day on which they start. Keys: `mon`, `1`, `mon-fri`, `fri-mon`, `mon,wed`,
 * `daily`.
 */
export type WeeklyHours = Readonly<Record<string, DayHours>>;

/** Wall-clock milliseconds from the midnight that begins the window's day. */
export type Window = readonly [begin: number, end: number];

const MAX_TEXT = 100;
const DASH = /[-–—]/;

/** Milliseconds since midnight, or `NaN`. */
function timeOf(text: string): number {
  const match = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim());
  if (!match) return NaN;
  const [, hours, minutes, seconds] = match;
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds ?? 0)) * 1000;
}

function readWindow(text: string, weekday: number): Window {
  expectText(text, MAX_TEXT);
  const [first, second = '', ...more] = text.split(DASH);
  const [name] = /^[a-z]*/i.exec(second.trim()) as string[];
  const begin = timeOf(first);
  const time = timeOf(second.trim().slice(name.length));
  const lastDay = name ? weekdayNamed(name) : weekday;
  if (!(begin < DAY_MS)) refuse('INVALID_TEXT', 'a window such as 09:00-17:30', text, 0);
  if (!(time <= DAY_MS) || lastDay === undefined || more.length) {
    refuse(
      'INVALID_TEXT',
      'an end such as 17:30, 24:00 or sun 22:00',
      text,
      Math.min(first.length + 1, text.length),
    );
  }
  if (!name && time === begin)
    refuse(
      'AMBIGUOUS',
      '00:00-24:00 for a whole day, or the day of the end',
      text,
      first.length + 1,
    );
  const end = modulo(lastDay - weekday, 7) * DAY_MS + time;
  if (end > begin) return [begin, end];
  // The end is the next time that the clock shows it: tomorrow, or on that day of next week.
  const daysLater = name ? 7 : 1;
  return [begin, end + daysLater * DAY_MS];
}

/** The windows of one day. */
export function readDayHours(hours: unknown, weekday: number): Window[] {
  const list: unknown = typeof hours === 'string' ? [hours] : hours;
  expectArgument(Array.isArray(list), 'a list of windows such as 09:00-17:30', hours);
  return Array.from(list, (text) => readWindow(text as string, weekday));
}

function readWeekdays(key: string): number[] {
  expectText(key, MAX_TEXT);
  return key.split(',').flatMap((item) => {
    const names = (/^daily$/i.test(item.trim()) ? 'mon-sun' : item)
      .split(DASH)
      .map((name) => name.trim());
    const [from, to] = names.map(weekdayNamed);
    const isRun = names.length === 2 && from !== undefined && to !== undefined;
    // Both numbers mean Sunday, but from the one to the other is the whole week.
    const isWeek = names.join() === '0,7';
    if (isRun)
      return Array.from(
        { length: isWeek ? 7 : modulo(to - from, 7) + 1 },
        (_, i) => (from + i) % 7,
      );
    return (
      weekdaysNamed(item.trim()) ??
      refuse('INVALID_TEXT', 'weekdays such as mon or mon-fri', key, key.indexOf(item))
    );
  });
}

/**
 * The windows of each weekday, from Monday. Keys that share a day add to one another. An empty list
 * closes its days, but leaves the windows of a key that names fewer: `{ daily: [], mon: … }`.
 */
export function readWeeklyHours(hours: unknown): Window[][] {
  expectArgument(isRecord(hours), "hours such as { 'mon-fri': ['09:00-17:30'] }", hours);
  const entries = Object.entries(hours).map(([key, windows]) => ({
    weekdays: new Set(readWeekdays(key)),
    windows,
  }));
  const closures = entries.filter(({ windows }) => Array.isArray(windows) && windows.length === 0);
  const week = Array.from({ length: 7 }, (): Window[] => []);
  for (const { weekdays, windows } of entries) {
    for (const weekday of weekdays) {
      const read = readDayHours(windows, weekday);
      const isClosed = closures.some(
        (closure) => closure.weekdays.has(weekday) && closure.weekdays.size <= weekdays.size,
      );
      if (!isClosed) week[weekday] = week[weekday].concat(read);
    }
  }
  return week;
}

/** A copy of hours that were read already, which the caller can no longer change. */
export function copyOfHours(hours: WeeklyHours): Record<string, string | string[]> {
  const copy = (windows: DayHours): string | string[] =>
    typeof windows === 'string' ? windows : [...windows];
  return Object.fromEntries(Object.entries(hours).map(([key, windows]) => [key, copy(windows)]));
}
