import { HOUR } from '../text/calendar.js';
import { shellWord } from '../text/wording.js';
import { readClock, type BareClocks } from '../values/clocks.js';
import { conditionText } from '../values/conditions.js';
import { FORMATS, PER_SECOND, type EpochUnit, type Format } from '../values/formats.js';
import { isCompactDate, shapeOf } from '../values/shapes.js';
import { holds, mostly, type Column } from './column.js';
import type { Request } from './plan.js';
import { nameOf, type Sample } from './sample.js';
import { CLOCK, DAY, LENGTH } from './words.js';

/** One table with the flags that are for it: what the matchers and the doubts look at. */
export interface Survey extends Request {
  readonly sample: Sample;
  /** The columns that may hold times, since no flag gives them another job. */
  readonly free: readonly Column[];
}

/** Rotas write the small hours as up to 30:00. */
const LATEST_CLOCK = 30 * HOUR;

const YEARLESS = /^(?:\p{L}+\.?,? )?(?:\d\d?[-./ ]+(?:\d\d?|\p{L}{3,})\.?|\p{L}{3,}\.? \d\d?)$/u;

/** A flag with some columns, as it would be typed into a shell. */
export function flagText(
  { sample, side }: Survey,
  flag: string,
  columns: readonly Column[],
): string {
  const prefix = side && flag !== '--by' ? `${side}.` : '';
  return `${flag} ${shellWord(prefix + nameOf(sample, columns))}`;
}

/** `--where` with a condition on one column, as it would be typed into a shell. */
export function whereFlag(
  { sample, side }: Survey,
  column: Column,
  sign: string,
  values: readonly string[],
): string {
  const name = (side ? `${side}.` : '') + nameOf(sample, [column]);
  return `--where ${shellWord(conditionText(name, sign, values))}`;
}

/** The unit in which most values of a column, as counts since 1970, fall between 1973 and 2286. */
export function epochUnitIn(column: Column): EpochUnit | undefined {
  return (Object.keys(PER_SECOND) as EpochUnit[]).find((unit) =>
    mostly(column, (value) => {
      const seconds = parseFloat(value) / PER_SECOND[unit];
      return seconds >= 1e8 && seconds < 1e10;
    }),
  );
}

function numberFormatOf({ flags, needs }: Request, column: Column): Format {
  if (flags.serialDates) return 'serials';
  if (flags.epoch) return flags.epoch === 'auto' ? (epochUnitIn(column) ?? 's') : flags.epoch;
  const mayBeDates =
    needs.datesFor || flags.dateOrder === 'ymd' || DAY.suggests.test(column.keywords);
  if (mayBeDates && mostly(column, isCompactDate)) return 'compact';
  const mayBeTimes = needs.datesFor && !/\b(?:id|number|no)$/.test(column.keywords);
  return (mayBeTimes ? epochUnitIn(column) : undefined) ?? 'numbers';
}

/** The one format of a column of starts or ends. If no value shows it, each will be at fault as a date. */
export function formatOf(request: Request, column: Column): Format {
  const { shape, values } = column;
  if (shape === 'number') return numberFormatOf(request, column);
  if (shape === 'clock') return 'clocks';
  // Among days there are months where the day is not always known.
  const hasMonths = shape === 'day' && values.some((value) => shapeOf(value) === 'month');
  return shape === 'month' || hasMonths ? 'months' : 'dates';
}

/** Whether a column holds days or times, in whatever way they are written. */
export function isDates(request: Request, column: Column): boolean {
  const isDated = (): boolean => FORMATS[formatOf(request, column)].family === 'date';
  return holds(column, 'day', 'time') || (holds(column, 'number') && isDated());
}

/** Whether a column holds days without times, in whatever way they are written. */
export function isDays(request: Request, column: Column): boolean {
  if (!holds(column, 'number')) return holds(column, 'day');
  const format = formatOf(request, column);
  if (format === 'compact') return mostly(column, /^\d{8}$/);
  return format === 'serials' && column.values.every((value) => /^\d{5}$/.test(value));
}

/** Whether a column holds days with no year, such as `9/23` or `7 Jan`. */
export function isYearless(column: Column): boolean {
  const isDay = (value: string): boolean =>
    [' ', '/', '.', '-'].some((mark) => shapeOf(`${value}${mark}2024`) === 'day');
  return (
    column.shape !== 'number' && mostly(column, (value) => YEARLESS.test(value) && isDay(value))
  );
}

/** What bare numbers are in some columns of times of day. Whether `30` is an hour depends on the others. */
export function bareClocksOf(columns: readonly Column[]): BareClocks {
  const has = (digits: RegExp): boolean =>
    columns.some(({ values }) => values.some((value) => digits.test(value)));
  if (has(/^[0-4]?\d[0-5]\d[0-5]\d$/)) return 'HHMMSS';
  return has(/^[0-4]?\d[0-5]\d$/) ? 'HHMM' : 'hours';
}

/** Whether a column holds times of day, or numbers that could all be such. */
export function mayBeClocks(column: Column): boolean {
  if (!holds(column, 'number')) return holds(column, 'clock');
  const bare = bareClocksOf([column]);
  return column.values.every((value) => readClock(value, bare) <= LATEST_CLOCK);
}

/** Whether a column holds times of day: by its values, or as numbers under such a header. */
export function isClocks(column: Column): boolean {
  if (LENGTH.suggests.test(column.keywords)) return false;
  return holds(column, 'clock') || (CLOCK.suggests.test(column.keywords) && mayBeClocks(column));
}

/** The columns of days that could be the date of a row: the plainest headers, if there are such. */
export function rowDates(survey: Survey, except: readonly Column[] = []): Column[] {
  const days = survey.free.filter((column) => isDays(survey, column) && !except.includes(column));
  const plain = days.filter(({ keywords }) => DAY.saysOnly.test(keywords));
  return plain.length ? plain : days;
}
