import { dateKind } from './date.js';
import type { TimeKind } from './kind.js';
import { luxonKind } from './luxon.js';
import { momentKind } from './moment.js';
import { plainDateTimeKind } from './plain-date-time.js';
import { plainDateKind } from './plain-date.js';
import { plainTimeKind } from './plain-time.js';
import { plainYearMonthKind } from './plain-year-month.js';
import { temporalInstantKind } from './temporal-instant.js';
import { zonedDateTimeKind } from './zoned-date-time.js';

const KINDS: readonly TimeKind[] = [
  luxonKind,
  temporalInstantKind,
  zonedDateTimeKind,
  plainDateKind,
  plainDateTimeKind,
  plainTimeKind,
  plainYearMonthKind,
  momentKind,
  dateKind,
];

/** The kind of a time value, or `undefined` for anything else. */
export function timeKindOf(value: unknown): TimeKind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  // The commonest type is spared the search. A `Date` of another realm is found last.
  if (value instanceof Date) return dateKind;
  for (const kind of KINDS) if (kind.is(value)) return kind;
  return undefined;
}
