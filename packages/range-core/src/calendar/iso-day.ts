import { civilOf, dayNumber, daysInMonth } from './civil.js';

/** `-MM-DD`, kept once made, since joining its pieces costs more than finding the date. */
const MONTH_DAYS = /* @__PURE__ */ new Array<string>(13 * 32);

/** A whole number, without its sign, filled with zeros to `width` digits. */
export function pad(value: number, width = 2): string {
  return String(Math.abs(value)).padStart(width, '0');
}

/** A year of four digits, with its sign if it is outside 0 to 9999. */
function formatYear(year: number): string {
  if (year < 0) return `-${pad(year, 4)}`;
  if (year > 9999) return `+${year}`;
  return year > 999 ? `${year}` : pad(year, 4);
}

/** A day number as a value of the `days` domain. */
export function formatDay(number: number): string {
  const civil = civilOf(number);
  const month = civil[1];
  const day = civil[2];
  return formatYear(civil[0]) + (MONTH_DAYS[month * 32 + day] ??= `-${pad(month)}-${pad(day)}`);
}

/** The number that the digits from `start` up to `end` spell, or `NaN`. */
export function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** `digitsAt` for two digits, without a loop: a date and a time are made of seven such pairs. */
export function twoDigitsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/** The year that text spells before `end`: four digits, or a sign and up to 13. Otherwise `NaN`. */
function readYear(text: string, end: number): number {
  if (end === 4) return twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  if (end < 4 || end > 14) return NaN;
  if (text[0] === '-') return -digitsAt(text, 1, end);
  return text[0] === '+' ? digitsAt(text, 1, end) : NaN;
}

/** The day number that text, or its first `length` characters, spells in the `days` domain. */
export function readDay(text: string, length = text.length): number | undefined {
  const yearEnd = length - 6;
  if (text[yearEnd] !== '-' || text[yearEnd + 3] !== '-') return undefined;
  const year = readYear(text, yearEnd);
  const month = twoDigitsAt(text, yearEnd + 1);
  const day = twoDigitsAt(text, yearEnd + 4);
  const isReal = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isReal && !isNaN(year) ? dayNumber(year, month, day) : undefined;
}
