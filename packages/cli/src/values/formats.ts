import type { Zone } from '../model/zone.js';
import { textOf, type Cell } from '../open/cells.js';
import { DAY_MS } from '../text/calendar.js';
import type { Written } from '../text/written.js';
import { clockMillis, clockSpellings } from './clocks.js';
import type { Conventions } from './conventions.js';
import { DateReader } from './dates.js';
import { numberIn } from './numbers.js';

/** Reads a cell that is not empty; `undefined` if it does not fit. */
export type ValueReader = (cell: Cell) => Written | undefined;

/** How the values of a column of starts or ends are written. */
interface FormatFacts {
  /** What the values are, for messages. */
  readonly name: string;
  /** What a cell should be, for the message when it is not. */
  readonly expected: string;
  readonly family: 'number' | 'clock' | 'date';
  readonly reader: (conventions: Conventions, zone: Zone) => ValueReader;
}

const LAST_INSTANT = Date.UTC(10_000, 0, 1);
/** The serial of 1970-01-01. Serials before March 1900 are off by a day that did not exist. */
const SERIAL_OF_1970 = 25_569;
const FIRST_SOUND_SERIAL = 61;

/** How many of each unit of time since 1970 there are in a second. */
export const PER_SECOND = { s: 1, ms: 1e3, us: 1e6, ns: 1e9 };
export type EpochUnit = keyof typeof PER_SECOND;

const written = (kind: Written['kind'], value: number): Written => ({
  kind,
  value,
  offset: undefined,
  unit: undefined,
});

function dates(
  kind: ConstructorParameters<typeof DateReader>[0],
  name: string,
  expected: string,
): FormatFacts {
  function reader(conventions: Conventions, zone: Zone): ValueReader {
    const texts = new DateReader(kind);
    return (cell) => {
      if (typeof cell === 'string') return texts.read(cell, conventions, zone);
      if (typeof cell === 'object' && (cell.kind === 'day' || cell.kind === 'time')) return cell;
      return texts.read(textOf(cell), conventions, zone);
    };
  }
  return { name, expected, family: 'date', reader };
}

/** A count since 1970 in UTC. Digits below a millisecond are dropped. */
function epoch(unit: EpochUnit, name: string): FormatFacts {
  const perSecond = PER_SECOND[unit];
  function millisOf(cell: Cell, conventions: Conventions): number {
    // Nanoseconds are too many for a double, so their digits are cut as text.
    if (perSecond > 1e3 && /^\d{16,20}$/.test(textOf(cell)))
      return Number(BigInt(textOf(cell)) / BigInt(perSecond / 1e3));
    const count = numberIn(cell, conventions) ?? NaN;
    return Math.floor(Math.round((count * 1e6) / perSecond) / 1e3);
  }
  return {
    name: `epoch ${name}`,
    expected: `a time in ${name} since 1970`,
    family: 'date',
    reader: (conventions, zone) => (cell) => {
      const instant = millisOf(cell, conventions);
      return Math.abs(instant) < LAST_INSTANT ? zone.written(instant) : undefined;
    },
  };
}

const numbers: FormatFacts = {
  name: 'numbers',
  expected: 'a number, as other rows have',
  family: 'number',
  reader: (conventions) => (cell) => {
    const value = numberIn(cell, conventions);
    return value === undefined ? undefined : written('number', value);
  },
};

const clocks: FormatFacts = {
  name: 'times of day',
  expected: 'a time of day such as 14:30',
  family: 'clock',
  reader() {
    const spellings = clockSpellings('none');
    return (cell) => {
      const clock = spellings.lookUp(textOf(cell));
      const millis = clock && !clock.sign && !clock.zoneName ? clockMillis(clock) : -1;
      return millis < 0 ? undefined : written('clock', millis);
    };
  },
};

const serials: FormatFacts = {
  name: 'spreadsheet serials',
  expected: "a spreadsheet's serial of a date",
  family: 'date',
  reader: (conventions) => (cell) => {
    const serial = numberIn(cell, conventions) ?? NaN;
    // A serial is seldom saved with digits enough for less than a second.
    const value = Math.round(((serial - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000;
    if (!(serial >= FIRST_SOUND_SERIAL && value < LAST_INSTANT)) return undefined;
    return written(Number.isInteger(serial) ? 'day' : 'time', value);
  },
};

/** The formats of starts and ends. Among months and years there may be each other, and days. */
export const FORMATS = {
  numbers,
  clocks,
  serials,
  dates: dates('dates', 'dates', 'a date or a time that exists'),
  months: dates('months', 'months', 'a month such as 2024-03, a year or a date'),
  years: dates('months', 'years', 'a month such as 2024-03, a year or a date'),
  compact: dates('compact', 'dates as YYYYMMDD', 'a date such as 20240305'),
  s: epoch('s', 'seconds'),
  ms: epoch('ms', 'milliseconds'),
  us: epoch('us', 'microseconds'),
  ns: epoch('ns', 'nanoseconds'),
};
export type Format = keyof typeof FORMATS;
