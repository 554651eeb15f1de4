import { DAY_MS, dayNumber } from '../calendar/civil.js';
import { tagOf } from '../checks/errors.js';
import { isDate } from './date.js';
import { dayOfDateTime, isDateTime } from './luxon.js';
import { isMoment } from './moment.js';
import { isoDayOf } from './temporal.js';

// This stands apart from the kinds, so that code which only reads days bundles none of their domains.

const WITH_A_DATE = /^Temporal\.(PlainDate|PlainDateTime|ZonedDateTime)$/;

function dayShownBy(value: unknown): number {
  if (isDate(value)) return dayNumber(value.getFullYear(), value.getMonth() + 1, value.getDate());
  if (isDateTime(value)) return dayOfDateTime(value);
  if (isMoment(value)) return Math.floor((value.valueOf() + value.utcOffset() * 60_000) / DAY_MS);
  return WITH_A_DATE.test(tagOf(value) ?? '') ? isoDayOf(value as never) : NaN;
}

/** The ISO day number that a valid time value shows on its own clock. A `Date`'s is the system's. */
export function localDayOf(value: unknown): number | undefined {
  const day = dayShownBy(value);
  return isNaN(day) ? undefined : day;
}
