import { dayNumber } from './civil.js';
import { isDate } from './guards.js';

/** What is read of a Luxon `DateTime` where Luxon itself is not imported. */
export interface DateTimeLike {
  readonly isValid: boolean;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Minutes ahead of UTC. */
  readonly offset: number;
}

/** Whether the value is a Luxon `DateTime`, valid or not, from any copy of Luxon. */
export function isDateTime(value: unknown): value is DateTimeLike {
  return (value as { isLuxonDateTime?: unknown } | undefined)?.isLuxonDateTime === true;
}

/** The day number of a valid `DateTime` in its own zone, or of a valid `Date` in the system's. */
export function localDayOf(value: unknown): number | undefined {
  if (isDateTime(value))
    return value.isValid ? dayNumber(value.year, value.month, value.day) : undefined;
  if (!isDate(value) || isNaN(value.getTime())) return undefined;
  return dayNumber(value.getFullYear(), value.getMonth() + 1, value.getDate());
}
