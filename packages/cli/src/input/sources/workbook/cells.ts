import type { CellObject } from '@e965/xlsx';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { clockText } from '../../../text/clock.js';

/** What a number format makes of a serial. */
type Format = 'number' | 'duration' | 'clock' | 'month' | 'date';

/** The text that stands for a formula that was never calculated. */
export const NO_RESULT = '#NO RESULT';
const OTHER_ERROR = '#ERROR!';
/** The errors of a cell, by the codes that SheetJS gives them. */
const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
]);
const ERROR_TEXTS = new Set([...ERRORS.values(), OTHER_ERROR]);

/** Day 0 of each date system, and the serial below which a "date" is really a length of time. */
const SYSTEM_1900 = { zero: Date.UTC(1899, 11, 30), firstDate: 60 };
const SYSTEM_1904 = { zero: Date.UTC(1904, 0, 1), firstDate: 2 };
/** A serial from here up is a date, even if its format shows only the time of day. */
const LONGEST_CLOCK = 10_000;

/** Why the text of a cell is no value, if it stands for an error. */
export function faultOf(text: string): string | undefined {
  if (text === NO_RESULT)
    return 'the formula has no result; open the workbook in a spreadsheet program and save it again';
  return ERROR_TEXTS.has(text) ? `the cell holds the error ${text}` : undefined;
}

function formatOf(code: string): Format {
  // The system's own long date and time have no letters to go by in some files.
  if (/\[\$-(?:F800|x-sysdate)\]/i.test(code)) return 'date';
  const bare = code.replace(/"[^"]*"|[\\_*].|general|am\/pm|e[+-]/gi, '');
  if (/\[(?:h+|m+|s+)\]/i.test(bare)) return 'duration';
  const letters = bare.replace(/\[[^\]]*\]/g, '');
  const hasTime = /[hs]/i.test(letters);
  if (!hasTime && /y/i.test(letters) && /m/i.test(letters) && !/d/i.test(letters)) return 'month';
  if (/[dy]/i.test(letters)) return 'date';
  if (hasTime) return 'clock';
  return /m/i.test(letters) ? 'date' : 'number';
}

/** A workbook keeps times as fractions of a day, which miss the second by a hair. */
function millisOf(serial: number): number {
  const millis = Math.round(serial * DAY_MS);
  const second = Math.round(millis / 1000) * 1000;
  return Math.abs(second - millis) <= 2 ? second : millis;
}

/** A whole number with the zeros in front that a format such as `00000` shows, as for a postcode. */
function withZeros(text: string, { t, z }: CellObject): string {
  const isPadded = t === 'n' && typeof z === 'string' && /^00+$/.test(z) && /^\d+$/.test(text);
  return isPadded ? text.padStart(z.length, '0') : text;
}

/** Writes the cells of one workbook as the text that a CSV file would have. */
export class CellWriter {
  readonly #system: typeof SYSTEM_1900;
  readonly #hasResults: boolean;
  readonly #formats = new Map<CellObject['z'], Format>();

  constructor({ is1904, hasResults }: { is1904: boolean; hasResults: boolean }) {
    this.#system = is1904 ? SYSTEM_1904 : SYSTEM_1900;
    this.#hasResults = hasResults;
  }

  /** Whether a cell holds a date with a time of day. */
  hasTime(cell: CellObject): boolean {
    return this.#kindOf(cell) === 'date' && millisOf(cell.v as number) % DAY_MS !== 0;
  }

  /** `withTime` writes midnight too, as a column of times needs. */
  textOf(cell: CellObject, withTime: boolean): string {
    if (cell.f !== undefined && (cell.t === 'z' || !this.#hasResults)) return NO_RESULT;
    if (cell.t === 'e') return ERRORS.get(cell.v as number) ?? OTHER_ERROR;
    if (Number.isNaN(cell.v)) return OTHER_ERROR;
    const kind = this.#kindOf(cell);
    if (kind === 'number') return withZeros(String(cell.v ?? ''), cell);
    const millis = millisOf(cell.v as number);
    if (kind === 'duration') return (millis < 0 ? '-' : '') + clockText(Math.abs(millis));
    const text = new Date(this.#system.zero + millis).toJSON() ?? OTHER_ERROR;
    if (withTime) return text.replace(/(?:\.000)?Z/, '');
    return text.replace(this.#formatOf(cell) === 'month' ? /(?:-01)?T.*/ : /T.*/, '');
  }

  #formatOf({ z }: CellObject): Format {
    let format = this.#formats.get(z);
    if (!format) this.#formats.set(z, (format = formatOf(String(z ?? ''))));
    return format;
  }

  #kindOf(cell: CellObject): 'number' | 'duration' | 'date' {
    const format = cell.t === 'n' ? this.#formatOf(cell) : 'number';
    if (format === 'number' || format === 'duration') return format;
    const serial = cell.v as number;
    if (format === 'clock') return serial < LONGEST_CLOCK ? 'duration' : 'date';
    return serial >= 0 && serial < this.#system.firstDate ? 'duration' : 'date';
  }
}
