import { HOUR } from '../../model/units.js';
import { shapeOf, type Column } from '../table/column.js';
import { DAY } from '../table/words.js';
import { readClock, readDigits, readHours, type ClockTime } from '../values/clocks.js';
import { readCompactDate } from '../values/dates.js';
import type { SpanFlags } from '../values/flags.js';
import {
  CLOCKS,
  COMPACT_DATES,
  DATES,
  epochType,
  epochUnitOf,
  MONTHS,
  NUMBERS,
  SERIALS,
  type EpochUnit,
  type PointType,
} from '../values/types.js';

/** What decides the type of a column, beside the column itself. */
export interface Typing {
  readonly flags: SpanFlags;
  /** Whether the command has no use for plain numbers. */
  readonly needsDates: boolean;
}

/** How the times of day beside a date are read. */
export interface ClockType {
  readonly name: string;
  readonly read: (text: string) => ClockTime | undefined;
}

/** Rotas write the small hours as up to 30:00. */
const LATEST_CLOCK = 30 * HOUR;

/** The epoch unit that most values of a column would be in. */
export function epochUnitIn(column: Column): EpochUnit | undefined {
  const units = ['s', 'ms', 'us', 'ns'] as const;
  return units.find((unit) => column.mostly((value) => epochUnitOf(parseFloat(value)) === unit));
}

function numberTypeOf(column: Column, { flags, needsDates }: Typing): PointType {
  if (flags.serialDates) return SERIALS;
  if (flags.epoch)
    return epochType(flags.epoch === 'auto' ? (epochUnitIn(column) ?? 's') : flags.epoch);
  const mayBeDates = needsDates || flags.dateOrder === 'ymd' || DAY.suggests.test(column.keywords);
  if (mayBeDates && column.mostly(readCompactDate)) return COMPACT_DATES;
  const unit = needsDates ? epochUnitIn(column) : undefined;
  return unit ? epochType(unit) : NUMBERS;
}

/** Whether a column of days also has months, as where the day is not always known. */
function hasMonths({ values }: Column): boolean {
  return values.some((value) => !/\d\D+\d+\D+\d/.test(value) && shapeOf(value) === 'month');
}

/** The one type of a column of starts or ends; `undefined` if no value shows it. */
export function typeOf(column: Column, typing: Typing): PointType | undefined {
  if (column.shape === 'text') return undefined;
  if (column.shape === 'number') return numberTypeOf(column, typing);
  if (column.shape === 'clock') return CLOCKS;
  return column.shape === 'month' || (column.shape === 'day' && hasMonths(column)) ? MONTHS : DATES;
}

/** Whether a column holds days without times, in whatever way they are written. */
export function holdsDays(column: Column, typing: Typing): boolean {
  if (!column.holds('number')) return column.holds('day');
  const type = typeOf(column, typing);
  if (type === COMPACT_DATES) return column.mostly((value) => value.length === 8);
  return type === SERIALS && column.values.every((value) => /^\d{5}$/.test(value));
}

/** How to read columns as times of day. Whether `30` is an hour depends on the other values. */
export function clockTypeOf(columns: readonly Column[]): ClockType {
  const values = columns.flatMap((column) => column.values);
  const width = ([6, 4] as const).find((digits) =>
    values.some((value) => value.length >= digits - 1 && readDigits(value, digits)),
  );
  const read = (text: string): ClockTime | undefined =>
    readClock(text.replace(/^(\d\d?),(\d\d)$/, '$1.$2')) ??
    (width ? readDigits(text, width) : readHours(text));
  if (width) return { name: `times of day as ${'HHMMSS'.slice(0, width)}`, read };
  return { name: 'times of day', read };
}

/** Whether a column holds times of day, or numbers that could all be such. */
export function mayHoldClocks(column: Column): boolean {
  if (!column.holds('number')) return column.holds('clock');
  const { read } = clockTypeOf([column]);
  return column.values.every((value) => (read(value)?.millis ?? Infinity) <= LATEST_CLOCK);
}
