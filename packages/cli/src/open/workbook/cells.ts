import type { CellObject } from '@e965/xlsx';
import { DAY_MS } from '../../text/calendar.js';
import { remembering } from '../../text/remembering.js';
import { lengthCell, type Cell, type ErrorCell } from '../cells.js';

/** What a number format makes of a serial. `days` shows a day and no year. */
type SerialKind = 'number' | 'length' | 'clock' | 'month' | 'days' | 'date';

/** What decides how the serials of one workbook are read. */
export interface BookFacts {
  readonly is1904: boolean;
  readonly isOds: boolean;
  readonly isXls: boolean;
  /** Whether its formulas have been calculated. */
  readonly hasResults: boolean;
}

/** The text that stands for a formula that was never calculated. */
export const NO_RESULT = '#NO RESULT';
/** The text before the milliseconds of a duration that SheetJS cannot read. */
export const MILLIS = '#MILLISECONDS ';

const errorCell = (text: string, cause = `the cell holds the error ${text}`): ErrorCell => ({
  kind: 'error',
  text,
  cause,
});
const UNCALCULATED = errorCell(
  NO_RESULT,
  'the formula has no result; open the workbook in a spreadsheet program and save it again',
);
const OTHER_ERROR = errorCell('#ERROR!');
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
const ERROR_TEXTS = new Set(ERRORS.values());

const ZERO_1900 = Date.UTC(1899, 11, 30);
const ZERO_1904 = Date.UTC(1904, 0, 1);
/** The serial of 29 February 1900, a day that only spreadsheets have. */
const FALSE_LEAP_DAY = 60;
/** A serial from here up is a date, even if its format shows only the time of day. */
const LONGEST_CLOCK = 10_000;
const LAST_SERIAL = 2_958_466;

function formatOf(code: string): SerialKind {
  // The system's own long date and time have no letters to go by in some files.
  if (/\[\$-(?:F800|x-sysdate)\]/i.test(code)) return 'date';
  const bare = code.replace(/"[^"]*"|[\\_*].|general|am\/pm|e[+-]/gi, '');
  if (/\[(?:h+|m+|s+)\]/i.test(bare)) return 'length';
  const letters = bare.replace(/\[[^\]]*\]/g, '');
  const hasTime = /[hs]/i.test(letters);
  if (/y/i.test(letters))
    return !hasTime && /m/i.test(letters) && !/d/i.test(letters) ? 'month' : 'date';
  if (/d/i.test(letters)) return 'days';
  if (hasTime) return 'clock';
  return /m/i.test(letters) ? 'date' : 'number';
}

/** A built-in format of East Asia comes with no code, but the text that is shown for it tells as much. */
function codeShownBy({ isXls }: BookFacts, text = ''): string {
  if (/^\d+\/\d+\/\d|^\d+-[a-z]|^[a-z]{3}-\d/i.test(text)) return 'y-m-d';
  // SheetJS shows such a time of day as a bare fraction, but only in an .xls file.
  const isFraction = isXls && /^0\.\d*[1-9]$/.test(text);
  return isFraction || /^\d+:\d/.test(text) ? 'h:mm' : '';
}

/** A workbook keeps times as fractions of a day, which miss the second by a hair. */
function millisOfSerial(serial: number): number {
  const millis = Math.round(serial * DAY_MS);
  const second = Math.round(millis / 1000) * 1000;
  return Math.abs(second - millis) <= 2 ? second : millis;
}

function cellOfText(text: string): Cell {
  if (text[0] !== '#') return text;
  if (text.startsWith(MILLIS)) return lengthCell(Number(text.slice(MILLIS.length)));
  if (text === NO_RESULT) return UNCALCULATED;
  return ERROR_TEXTS.has(text) ? errorCell(text) : text;
}

/** A number, with the zeros in front that a format such as `00000` shows, as for a postcode. */
function cellOfNumber(value: number, code: string): Cell {
  if (code[1] !== '0' || !/^0+$/.test(code) || !/^\d+$/.test(String(value))) return value;
  return { kind: 'numeral', value, text: String(value).padStart(code.length, '0') };
}

function cellOfSerial(given: number, format: SerialKind, { is1904, isOds }: BookFacts): Cell {
  if (format === 'length' || (format === 'clock' && given < 0))
    return lengthCell(millisOfSerial(given));
  const isClock = format === 'clock' && given < LONGEST_CLOCK;
  // Before the false leap day, Excel's serials are one short, and SheetJS makes those of .ods so.
  const isShort = is1904 ? isOds && given < -1403 : given < FALSE_LEAP_DAY && (isOds || given >= 1);
  const serial = isShort && !isClock ? given + 1 : given;
  if (isClock || (serial >= 0 && serial < 1))
    return { kind: 'clock', value: millisOfSerial(serial), offset: undefined };
  if (format === 'days' && given >= 0 && given < FALSE_LEAP_DAY)
    return lengthCell(millisOfSerial(given));
  if (Math.abs(serial) >= LAST_SERIAL)
    return errorCell('#####', `${given} is too large for a date`);
  const value = (is1904 ? ZERO_1904 : ZERO_1900) + millisOfSerial(serial);
  if (value % DAY_MS) return { kind: 'time', value, offset: undefined };
  if (format === 'month' && new Date(value).getUTCDate() === 1)
    return { kind: 'day', value, offset: undefined, unit: 'month' };
  return { kind: 'day', value, offset: undefined };
}

/** Returns the function that gives the value of each cell of one workbook. */
export function cellReader(facts: BookFacts): (cell: CellObject) => Cell {
  const formats = remembering(formatOf);
  return ({ t: type, v: value, f: formula, z, w: shown }) => {
    if (formula !== undefined && (type === 'z' || !facts.hasResults)) return UNCALCULATED;
    if (type === 'e') return errorCell(ERRORS.get(value as number) ?? OTHER_ERROR.text);
    if (typeof value !== 'number') return cellOfText(String(value ?? ''));
    if (!Number.isFinite(value)) return OTHER_ERROR;
    const code = String(z ?? codeShownBy(facts, shown));
    const format = formats(code);
    return format === 'number' ? cellOfNumber(value, code) : cellOfSerial(value, format, facts);
  };
}
