import { refuseOption } from './checks.js';

const MILLIS_IN: Record<string, number> = {
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6,
};

/** The milliseconds of fields, or of the duration of a date library. `NaN` for days and longer. */
function millisOf(amount: Record<string, unknown>): number {
  if (typeof amount.asMilliseconds === 'function') return amount.asMilliseconds() as number;
  // The durations of Luxon and Temporal have a getter for each field, and no such keys of their own.
  const isDuration = 'negate' in amount || 'negated' in amount;
  const names = isDuration
    ? ['years', 'quarters', 'months', 'weeks', 'days', ...Object.keys(MILLIS_IN)]
    : Object.keys(amount);
  let millis = names.length > 0 ? 0 : NaN;
  for (const name of names) {
    const count = amount[name] ?? 0;
    if (count !== 0) millis += typeof count === 'number' ? count * MILLIS_IN[name] : NaN;
  }
  // 1.1 hours are a whole number of milliseconds, but not in binary.
  return Math.round(millis * 1e6) / 1e6;
}

/** An option that is a length of zero or more, in the unit of the ends or in milliseconds. */
export function readLength(option: string, given: unknown): number | bigint {
  const isFields = typeof given === 'object' && given;
  const length = isFields ? millisOf(given as Record<string, unknown>) : given;
  const isLength = (typeof length === 'number' || typeof length === 'bigint') && length >= 0;
  return isLength
    ? length
    : refuseOption(option, 'a number from 0, or fields up to { hours },', given);
}
