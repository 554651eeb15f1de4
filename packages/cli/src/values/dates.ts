import type { Zone } from '../model/zone.js';
import { RowError } from '../run/errors.js';
import { DAY_MS, dayNumber } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import {
  CLOCK,
  clockMillis,
  clockOffset,
  clockSpellingOf,
  plainText,
  ZONE,
  type ClockSpelling,
} from './clocks.js';
import { misfit, twoReadings, type Conventions, type DateOrder } from './conventions.js';
import { isWeekday, MonthNames } from './names.js';
import { foundIn, numberAt, Spellings, type Digits } from './spellings.js';

/** Where the parts of a date are in its spelling. */
interface DateSpelling {
  readonly year: Digits;
  readonly month: Digits;
  readonly day: Digits;
  /** Whether the parts are only numbers in a row, and are named as if the day came first. */
  readonly needsOrder: boolean;
  readonly monthName: string | undefined;
  /** The number of that month, once it has been looked up. */
  namedMonth: number | undefined;
  readonly unit: Written['unit'];
  readonly clock: ClockSpelling | undefined;
}

const LETTER = 'a-zª-῿぀-힣';
const NAME = `(?<monthName>[${LETTER}]{3,})\\.?`;
const WEEKDAY_FIRST = `(?:(?<weekday>[${LETTER}-]+)\\.?,? (?:den |el |le )?)??`;
const WEEKDAY_LAST = `(?:,? ?\\(?(?<lastWeekday>[${LETTER}]+)\\.?\\)?)??`;
/** Web servers log `10/Oct/2000:13:55:36`. */
const THEN_CLOCK = `(?:(?:,? (?:(?:at|um|à|às|a las|om|kl\\.?|klo|alle|ore|o|в) )?|t|(?<=/0000):)${CLOCK})?`;
/** The small words of `3 de marzo de 2025` and `3 марта 2025 г.` */
const FILLERS = / (?:del?|of)(?= )|(?<= )d['’]|(?<=0000) ?(?:г|р|r|года|року|roku)\.?$/g;

const patternsOf = (...sources: string[]): RegExp[] =>
  sources.map((source) => new RegExp(`^${source}$`, 'd'));

const DATES = [
  '(?<year>0000)(?<mark>[-./]) ?(?<month>00?)\\k<mark> ?(?<day>00?)\\.?',
  '(?<day>00?)(?<needsOrder>[-./]) ?(?<month>00?)\\k<needsOrder> ?(?<year>0000|00?)\\.?',
  `(?<day>00?)(?:st|nd|rd|th|er|º|\\.)?[- /]?${NAME},?[- /]?(?<year>0000|00)\\.?`,
  `${NAME} (?<day>00?)(?:st|nd|rd|th)?,? (?<year>0000)`,
  `(?<year>0000)\\.?[- /]${NAME}[- /](?<day>00?)\\.?`,
  '(?<year>0000)[年년] ?(?<month>00?)[月월] ?(?<day>00?)[日일]',
];
const DAYS = patternsOf(
  ...DATES.map((date) => WEEKDAY_FIRST + date + WEEKDAY_LAST + THEN_CLOCK),
  ...DATES.map((date) => `(?=00?:00)${CLOCK},? ${date}`),
  // As `date` prints it.
  `${WEEKDAY_FIRST}${NAME} (?<day>00?) ${CLOCK} (?<year>0000)`,
  `(?<year>0000)(?<month>00)(?<day>00)t(?<hours>00)(?<minutes>00)?(?<seconds>00)?(?:[.,](?<fraction>0+))?${ZONE}`,
);
const MONTHS = patternsOf(
  '(?<year>0000)(?:[-./m]|[年년] ?)(?<month>00?)[月월]?',
  '(?<month>00?)[-./](?<year>0000)',
  `${NAME},?[- /]?(?<year>0000)`,
  `(?<year>0000)\\.?[- /]${NAME}`,
  '(?<year>0000)',
);
const PATTERNS = {
  dates: DAYS,
  months: [...DAYS, ...MONTHS],
  compact: patternsOf(
    '(?<year>0000)(?<month>00)(?<day>00)(?<hours>00)?(?<minutes>00)?(?<seconds>00)?',
  ),
};

function interpret(spelling: string, patterns: readonly RegExp[]): DateSpelling | undefined {
  const text = plainText(spelling.normalize()).replace(FILLERS, '');
  for (const pattern of patterns) {
    const found = foundIn(text, pattern);
    if (!found) continue;
    const { words, digitsOf } = found;
    if (![words.weekday, words.lastWeekday].every((word) => !word || isWeekday(word))) continue;
    const coarseUnit = (words.month ?? words.monthName) ? 'month' : 'year';
    return {
      year: digitsOf('year'),
      month: digitsOf('month'),
      day: digitsOf('day'),
      needsOrder: words.needsOrder !== undefined,
      monthName: words.monthName,
      namedMonth: coarseUnit === 'year' ? 1 : undefined,
      unit: words.day ? undefined : coarseUnit,
      clock: words.hours ? clockSpellingOf(found) : undefined,
    };
  }
  return undefined;
}

const countOf = ({ from, to }: Digits): number => to - from;

/** A year of four digits, or of two. As in POSIX, those mean 1969 to 2068. */
export function fullYear(year: number, digits: number): number {
  if (digits === 2) return year + (year < 69 ? 2000 : 1900);
  return digits === 4 ? year : NaN;
}

/** The number of the first day of each month that was asked for, by its count since the year 0. */
const FIRST_DAYS = new Int32Array(10_001 * 12);

function firstDayOf(months: number): number {
  return (FIRST_DAYS[months] ||= dayNumber(0, months + 1, 1));
}

/** Days since 1970; `NaN` for a day that does not exist. */
function realDay(year: number, month: number, day: number): number {
  if (!(year >= 0 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const number = firstDayOf(year * 12 + month - 1) + day - 1;
  return day <= 28 || number < firstDayOf(year * 12 + month) ? number : NaN;
}

/** The day of a cell with only numbers, which was the last to be looked up. */
function dayInOrder({ year, month, day }: DateSpelling, order: DateOrder): number {
  if (order === 'ymd')
    return realDay(fullYear(numberAt(day), countOf(day)), numberAt(month), numberAt(year));
  const whole = fullYear(numberAt(year), countOf(year));
  if (order === 'mdy') return realDay(whole, numberAt(day), numberAt(month));
  return realDay(whole, numberAt(month), numberAt(day));
}

/** Reads the dates of one column. */
export class DateReader {
  readonly #spellings: Spellings<DateSpelling>;
  readonly #monthNames = new MonthNames();

  /** `months` takes days and years too. `compact` is such as `20240305` and `202403051430`. */
  constructor(kind: keyof typeof PATTERNS) {
    this.#spellings = new Spellings((spelling) => interpret(spelling, PATTERNS[kind]));
  }

  /** The date in a cell; `undefined` if it holds none. `zone` gives abbreviations their meaning. */
  read(cell: string, conventions: Conventions, zone: Zone): Written | undefined {
    const spelling = this.#spellings.lookUp(cell);
    if (!spelling) return undefined;
    const { clock, unit, needsOrder } = spelling;
    const day = needsOrder ? orderedDay(spelling, cell, conventions) : this.#dayOf(spelling);
    const millis = clock ? clockMillis(clock) : 0;
    if (isNaN(day) || millis < 0 || millis > DAY_MS) return undefined;
    const value = day * DAY_MS + millis;
    if (!clock) return { kind: 'day', value, offset: undefined, unit };
    return { kind: 'time', value, offset: clockOffset(clock, value, zone), unit };
  }

  /** What a cell is under any order of day and month. A `day` may be written with the time 00:00. */
  shapeOf(cell: string): 'month' | 'day' | 'time' | undefined {
    const spelling = this.#spellings.lookUp(cell);
    if (!spelling) return undefined;
    const millis = spelling.clock ? clockMillis(spelling.clock) : 0;
    if (millis < 0 || millis > DAY_MS || !this.#mayExist(spelling)) return undefined;
    if (spelling.unit) return 'month';
    return millis % DAY_MS ? 'time' : 'day';
  }

  /** The order that a cell must have, or `either`; `undefined` if it says nothing of that. */
  orderShownBy(cell: string): DateOrder | 'either' | undefined {
    const spelling = this.#spellings.lookUp(cell);
    if (!spelling?.needsOrder || countOf(spelling.year) < 4) return undefined;
    const fitting = (['dmy', 'mdy'] as const).filter(
      (order) => !isNaN(dayInOrder(spelling, order)),
    );
    return fitting.length > 1 ? 'either' : fitting.at(0);
  }

  #mayExist(spelling: DateSpelling): boolean {
    if (spelling.needsOrder)
      return (['dmy', 'mdy', 'ymd'] as const).some((order) => !isNaN(dayInOrder(spelling, order)));
    try {
      return !isNaN(this.#dayOf(spelling));
    } catch (error) {
      // The name is that of a month, though of different ones in two languages.
      if (error instanceof RowError) return true;
      throw error;
    }
  }

  #dayOf(spelling: DateSpelling): number {
    const { monthName, unit } = spelling;
    const year = fullYear(numberAt(spelling.year), countOf(spelling.year));
    if (monthName !== undefined) {
      // Other years are more often numbers, as in `Room 1204`.
      if (unit && !(year >= 1500 && year < 2200)) return NaN;
      spelling.namedMonth ??= this.#monthNames.monthOf(monthName);
    }
    const month = spelling.namedMonth ?? numberAt(spelling.month);
    return realDay(year, month, unit ? 1 : numberAt(spelling.day));
  }
}

function orderedDay(spelling: DateSpelling, cell: string, { dateOrder }: Conventions): number {
  const day = dateOrder ? dayInOrder(spelling, dateOrder.choice) : NaN;
  if (!isNaN(day)) return day;
  if (!dateOrder && countOf(spelling.year) < 4)
    throw new RowError(`${quote(cell)} has a year of two digits; use --date-order dmy, mdy or ymd`);
  const days = [dayInOrder(spelling, 'dmy'), dayInOrder(spelling, 'mdy')].filter(isFinite);
  if (days.length && dateOrder) throw misfit('--date-order', dateOrder, cell);
  if (days.length > 1 && days[0] !== days[1])
    throw twoReadings('--date-order', ['dmy', 'mdy'], cell);
  return days[0] ?? NaN;
}
