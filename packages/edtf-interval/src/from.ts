import { days, type RangeLike } from '@spanwise/range-core';
import { offsetText, pad } from '@spanwise/range-core/internal/calendar';
import { choiceOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { BELOW, isEmpty, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { boundsOf, readRange } from '@spanwise/range-core/internal/ranges';
import { isDate, localDayOf, type DateTimeLike } from '@spanwise/range-core/internal/time-values';
import { parseEdtf, type EdtfValue } from './parse.js';
import { periodOf, periodText, UNITS } from './periods.js';

/** Options of `edtfFrom`. */
export interface EdtfFromOptions {
  /** How much of the date to keep; `'day'` by default. `'second'` gives a date with a time. */
  readonly precision?: 'year' | 'month' | 'day' | 'second';
}

function timeText(value: Date | DateTimeLike): string {
  const clock = isDate(value)
    ? [value.getHours(), value.getMinutes(), value.getSeconds()]
    : [value.hour, value.minute, value.second];
  const offset = isDate(value) ? -value.getTimezoneOffset() : value.offset;
  if (offset % 1) refuse('UNSUPPORTED', 'an offset of whole minutes', value);

  return `T${clock.map((part) => pad(part)).join(':')}${offsetText(offset)}`;
}

/**
 * The EDTF value of a `Date` (read in the system's zone), a Luxon `DateTime` (read in its own), or
 * a range of days, which gives an interval.
 */
export function edtfFrom(
  value: Date | DateTimeLike | RangeLike<string>,
  options?: EdtfFromOptions,
): EdtfValue {
  const isRange = Array.isArray(value) || boundsOf(value) !== undefined;
  const choices = ['year', 'month', 'day', ...(isRange ? [] : ['second' as const])] as const;
  const precision =
    choiceOf('precision', optionsOf(options).precision, [undefined, ...choices]) ?? 'day';
  const unit = UNITS[precision === 'second' ? 'day' : precision];
  const textOf = (day: number): string =>
    isFinite(day) ? periodText(unit, periodOf(unit, day)) : '..';
  if (isRange) {
    const bounds = readRange(days as KeyedDomain, value);
    const first = bounds.lower.key as number;
    const end = bounds.upper.key as number;
    const last = bounds.upper.side === BELOW ? end - 1 : end;
    if (isEmpty(bounds) || (!isFinite(first) && !isFinite(last)))
      refuse('UNSUPPORTED', 'a range with members and a finite end', value);
    return parseEdtf(`${textOf(first)}/${textOf(last)}`);
  }
  const day =
    localDayOf(value) ?? refuse('INVALID_VALUE', 'a valid Date, DateTime or range of days', value);
  return parseEdtf(
    textOf(day) + (precision === 'second' ? timeText(value as Date | DateTimeLike) : ''),
  );
}
