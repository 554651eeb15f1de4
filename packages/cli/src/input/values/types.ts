import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { Written } from '../../model/written.js';
import { readClock } from './clocks.js';
import type { Conventions } from './conventions.js';
import { readCompactDate, readDate, readMonth, readYear } from './dates.js';
import { readNumber } from './numbers.js';

/** How the starts or the ends of a column are read. */
export interface PointType {
  /** What the values are, for `--explain`. */
  readonly name: string;
  /** What a cell should be, for the message when it is not. */
  readonly expected: string;
  readonly family: 'number' | 'clock' | 'date';
  readonly read: (text: string, conventions: Conventions) => Written | undefined;
}

const LAST_INSTANT = Date.UTC(10_000, 0, 1);
/** The serial of 1970-01-01. Serials before March 1900 are off by a day that did not exist. */
const SERIAL_OF_1970 = 25_569;
const FIRST_SOUND_SERIAL = 61;
const EPOCH_UNITS = {
  s: { name: 'seconds', perSecond: 1 },
  ms: { name: 'milliseconds', perSecond: 1e3 },
  us: { name: 'microseconds', perSecond: 1e6 },
  ns: { name: 'nanoseconds', perSecond: 1e9 },
};

/** A unit of time since 1970. */
export type EpochUnit = keyof typeof EPOCH_UNITS;

/** Plain numbers. */
export const NUMBERS: PointType = {
  name: 'numbers',
  expected: 'a number, as other rows have',
  family: 'number',
  read(text, conventions) {
    const value = readNumber(text, conventions);
    return value === undefined ? undefined : { kind: 'number', value, offset: undefined };
  },
};

/** Days and times, in any of the usual spellings. */
export const DATES: PointType = {
  name: 'dates',
  expected: 'a date or a time that exists',
  family: 'date',
  read: readDate,
};

/** Months, among which there may be days and bare years. */
export const MONTHS: PointType = {
  name: 'months',
  expected: 'a month such as 2024-03, a year or a date',
  family: 'date',
  read: (text, conventions) =>
    readDate(text, conventions) ?? readMonth(text, conventions) ?? readYear(text),
};

/** Bare years, among which there may be months and days. */
export const YEARS: PointType = { ...MONTHS, name: 'years' };

/** Times of day with no date. */
export const CLOCKS: PointType = {
  name: 'times of day',
  expected: 'a time of day such as 14:30',
  family: 'clock',
  read(text) {
    const clock = readClock(text);
    if (!clock || clock.zone) return undefined;
    return { kind: 'clock', value: clock.millis, offset: undefined };
  },
};

/** Dates without separators. */
export const COMPACT_DATES: PointType = {
  name: 'dates as YYYYMMDD',
  expected: 'a date such as 20240305',
  family: 'date',
  read: readCompactDate,
};

/** A spreadsheet's count of days, with the time of day as a fraction. */
export const SERIALS: PointType = {
  name: 'spreadsheet serials',
  expected: "a spreadsheet's serial of a date",
  family: 'date',
  read(text, conventions) {
    const serial = readNumber(text, conventions);
    if (serial === undefined || serial < FIRST_SOUND_SERIAL) return undefined;
    // A serial is seldom saved with digits enough for less than a second.
    const value = Math.round(((serial - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000;
    if (value >= LAST_INSTANT) return undefined;
    return { kind: Number.isInteger(serial) ? 'day' : 'time', value, offset: undefined };
  },
};

/** A count since 1970 in UTC. Digits below a millisecond are dropped. */
export function epochType(unit: EpochUnit): PointType {
  const { name, perSecond } = EPOCH_UNITS[unit];
  const millisOf = (text: string, conventions: Conventions): number => {
    // Nanoseconds are too many for a double, so their digits are cut as text.
    if (perSecond > 1e3 && /^\d{16,20}$/.test(text))
      return Number(BigInt(text) / BigInt(perSecond / 1e3));
    const count = readNumber(text, conventions) ?? NaN;
    return Math.floor(Math.round((count * 1e6) / perSecond) / 1e3);
  };
  return {
    name: `epoch ${name}`,
    expected: `a time in ${name} since 1970`,
    family: 'date',
    read(text, conventions) {
      const instant = millisOf(text, conventions);
      return Math.abs(instant) < LAST_INSTANT ? conventions.zone.written(instant) : undefined;
    },
  };
}

/** The unit in which a count since 1970 falls between 1973 and 2286, if there is one. */
export function epochUnitOf(count: number): EpochUnit | undefined {
  return (Object.keys(EPOCH_UNITS) as EpochUnit[]).find((unit) => {
    const seconds = count / EPOCH_UNITS[unit].perSecond;
    return seconds >= 1e8 && seconds < 1e10;
  });
}
