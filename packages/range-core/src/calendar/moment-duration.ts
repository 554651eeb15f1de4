import { expectArgument } from '../checks/guards.js';
import type { AmountFields } from './amount-fields.js';
import { DAY_MS } from './civil.js';

/** A duration of Moment or Day.js. */
export interface MomentDurationLike {
  asMilliseconds(): number;
  humanize(): string;
}

interface MomentDuration extends MomentDurationLike {
  /** Moment keeps the three parts that do not convert into one another, as they were given. */
  readonly _months?: number;
  readonly _days?: number;
  readonly _milliseconds?: number;
  /** Day.js keeps its fields. */
  readonly $d?: AmountFields;
}

/** What Day.js counts for a month: a twelfth of 365 days. */
const MONTH_MS = 2_628_000_000;

function fieldsOfDayjs(fields: AmountFields, millis: number): AmountFields {
  // Given a number and a unit, Day.js forgets the unit and spreads the length over all fields but
  // the weeks: 45 days become 1 month, 14 days and 14 hours. The largest unit that fits is the likely one.
  const wasSpread = Object.keys(fields).length === 7 && !('weeks' in fields);
  if (!wasSpread) return fields;
  if (millis % MONTH_MS === 0) return { years: fields.years, months: fields.months };
  return millis % DAY_MS === 0 ? { days: millis / DAY_MS } : { milliseconds: millis };
}

/** The fields of a duration of Moment or Day.js, or `undefined` for anything else. */
export function fieldsOfMomentDuration(value: unknown): AmountFields | undefined {
  const duration = value as MomentDuration | null | undefined;
  if (typeof duration?.asMilliseconds !== 'function') return undefined;
  const millis = duration.asMilliseconds();
  expectArgument(Number.isFinite(millis), 'a valid duration', value);
  const { $d, _months: months, _days: days, _milliseconds: milliseconds } = duration;
  if (!$d && milliseconds === undefined) return undefined;
  const fields = $d ? fieldsOfDayjs($d, millis) : { months, days, milliseconds };
  return Object.fromEntries(Object.entries(fields).filter(([, count]) => count));
}
