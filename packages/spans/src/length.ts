import { refuseOption } from './checks.js';

const MILLIS_IN: Record<string, number> = {
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

/** The milliseconds of fields, or of the duration of a date library. `NaN` for days and longer. */
function millisOf(amount: { toJSON?(): string }): number {
  // The durations of all four libraries write themselves in ISO 8601.
  const [isIso, hours, minutes, seconds] =
    /^PT(?:(.+)H)?(?:(.+)M)?(?:(.+)S)?$/.exec(amount.toJSON?.() ?? '') ?? [];
  const fields = Object.entries(isIso ? { hours, minutes, seconds } : amount);
  let millis = fields.length > 0 ? 0 : NaN;
  for (const [name, count = 0] of fields)
    if (count !== 0) millis += Number(count) * MILLIS_IN[name];
  // 1.1 hours are a whole number of milliseconds, but not in binary.
  return Math.round(millis * 1e6) / 1e6;
}

/** An option that is a length of zero or more, in the unit of the ends or in milliseconds. */
export function readLength(option: string, given: unknown): number | bigint {
  const isFields = typeof given === 'object' && given;
  const length = isFields ? millisOf(given) : given;
  const isLength = (typeof length === 'number' || typeof length === 'bigint') && length >= 0;
  return isLength
    ? length
    : refuseOption(option, 'a number from 0, or fields up to { hours },', given);
}
