import { parseDuration, parseMillis, type DurationOptions } from '@spanwise/duration-parse';
import { SpanwiseError } from '@spanwise/range-core';
import { quote } from '@spanwise/range-core/internal/checks';
import { messageWithFlags, RowError } from '../../run/errors.js';
import type { Conventions } from './conventions.js';
import type { InputFlags } from './flags.js';
import { readNumber } from './numbers.js';

/** A length of time: days on the calendar, and then milliseconds that pass. */
export interface Length {
  readonly days: number;
  readonly millis: number;
}

const MARK = String.raw`(?:[A-Z]{1,2})?\p{Sc}|%|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\.?|zł`;
const MARKED = new RegExp(
  String.raw`^(?<sign>[-−+]?)\s?(?:(?<before>${MARK})\s?)?(?<digits>[-−+]?[\d.,](?:[\d.,'’\s]*\d)?)\s?(?<after>${MARK})?$`,
  'u',
);
const MAX_TEXT = 64;
/** The flags that `durationOptions` passes on. */
const DURATION_FLAGS = ['--clock', '--decimal', '--default-unit'];

/** A number that may have a currency sign or a percent sign. Brackets make it negative. */
export function readMarked(
  cell: string,
  conventions: Conventions,
): { amount: number; mark: string } | undefined {
  const plain = readNumber(cell, conventions);
  if (plain !== undefined) return { amount: plain, mark: '' };
  const isBracketed = cell.startsWith('(') && cell.endsWith(')');
  const text = isBracketed ? cell.slice(1, -1) : cell;
  const parts = text.length > MAX_TEXT ? undefined : MARKED.exec(text)?.groups;
  if (!parts || (parts.before && parts.after)) return undefined;
  const amount = readNumber((isBracketed ? '-' : '') + parts.sign + parts.digits, conventions);
  return amount === undefined ? undefined : { amount, mark: parts.before ?? parts.after ?? '' };
}

/** The options of the duration parser that the flags give. */
export function durationOptions(flags: InputFlags): DurationOptions {
  const { clock, decimal, defaultUnit, hoursPerDay, daysPerWeek } = flags;
  return { clock, decimal, defaultUnit, hoursPerDay, daysPerWeek } as DurationOptions;
}

/** The duration in a cell. A number alone follows the file's decimal mark. */
export function readLength(
  cell: string,
  options: DurationOptions,
  conventions: Conventions,
): Length {
  const number = readNumber(cell, conventions);
  if (number === 0) return { days: 0, millis: 0 };
  const text = number === undefined ? cell : String(number);
  const settled: DurationOptions = number === undefined ? options : { ...options, decimal: '.' };
  try {
    const { weeks = 0, days = 0 } = parseDuration(text, settled);
    // A day of work is so many hours, and no day of the calendar.
    const wholeDays = options.hoursPerDay ? 0 : weeks * (options.daysPerWeek ?? 7) + days;
    return { days: wholeDays, millis: parseMillis(text, settled) - wholeDays * 86_400_000 };
  } catch (error) {
    if (!(error instanceof SpanwiseError)) throw error;
    if (error.option === 'calendarUnits')
      throw new RowError(`${quote(cell)} has months or years, which have no fixed length`);
    throw new RowError(messageWithFlags(error, DURATION_FLAGS));
  }
}
