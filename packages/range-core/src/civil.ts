/** Milliseconds in a day of 24 hours. */
export const DAY_MS = 86_400_000;
/** The greatest year, chosen so that the distance between any two days is a safe integer. */
export const MAX_YEAR = 9_999_999_999_999;
/** The day number of the first day of the year `-MAX_YEAR`. */
export const MIN_DAY = -3_652_425_000_719_162;
/** The day number of the last day of the year `MAX_YEAR`. */
export const MAX_DAY = 3_652_424_999_280_471;

const DAYS_IN_400_YEARS = 146_097;
const MARCH_OF_YEAR_0 = -719_468;
/** `-MM-DD`, kept once made, since joining its pieces costs more than finding the date. */
const MONTH_DAYS = /* @__PURE__ */ new Array<string>(13 * 32);

/** The length of a month (1 to 12) in the proleptic Gregorian calendar, which has a year 0. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Days since 1970-01-01. */
export function dayNumber(year: number, month: number, day: number): number {
  // Counting years from March puts the leap day last, where it moves no other month.
  const marchYear = month > 2 ? year : year - 1;
  const era = Math.floor(marchYear / 400);
  const dayOfYear = daysBeforeMonth(month > 2 ? month - 3 : month + 9) + day - 1;
  const dayOfEra = daysBeforeYear((marchYear - era * 400) | 0) + dayOfYear;
  return era * DAYS_IN_400_YEARS + dayOfEra + MARCH_OF_YEAR_0;
}

/** The inverse of `dayNumber`. */
export function civilOf(number: number): [year: number, month: number, day: number] {
  const era = Math.floor((number - MARCH_OF_YEAR_0) / DAYS_IN_400_YEARS);
  const dayOfEra = (number - MARCH_OF_YEAR_0 - era * DAYS_IN_400_YEARS) | 0;
  let yearOfEra = Math.min((dayOfEra / 365) | 0, 399);
  if (daysBeforeYear(yearOfEra) > dayOfEra) yearOfEra--;
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra);
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const month = ((sinceMarch + 2) % 12) + 1;
  return [
    era * 400 + yearOfEra + (month > 2 ? 0 : 1),
    month,
    dayOfYear - daysBeforeMonth(sinceMarch) + 1,
  ];
}

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + (yearOfEra >> 2) - ((yearOfEra / 100) | 0);
}

function daysBeforeMonth(sinceMarch: number): number {
  return ((153 * sinceMarch + 2) / 5) | 0;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  const rest = value % divisor;
  return rest < 0 ? rest + divisor : rest + 0;
}

/** The day of the week: 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: number): number {
  return day + 3 - Math.floor((day + 3) / 7) * 7;
}

/** A whole number, without its sign, filled with zeros to `width` digits. */
export function pad(value: number, width = 2): string {
  return String(Math.abs(value)).padStart(width, '0');
}

/** Whole minutes ahead of UTC as ISO 8601 writes them: `Z` or `+05:30`. */
export function offsetText(minutes: number): string {
  if (!minutes) return 'Z';
  return `${minutes < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}:${pad(minutes % 60)}`;
}

/** A date as a value of the `days` domain. */
function formatCivil(year: number, month: number, day: number): string {
  const yearText =
    year > 999 && year < 10_000 ? year : (year < 0 ? '-' : year > 999 ? '+' : '') + pad(year, 4);
  return yearText + (MONTH_DAYS[month * 32 + day] ??= `-${pad(month)}-${pad(day)}`);
}

/** A day number as a value of the `days` domain. */
export function formatDay(number: number): string {
  const civil = civilOf(number);
  return formatCivil(civil[0], civil[1], civil[2]);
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

/** The day number that text, or its first `length` characters, spells in the `days` domain. */
export function readDay(text: string, length = text.length): number | undefined {
  const yearEnd = length - 6;
  const sign =
    yearEnd === 4
      ? 1
      : yearEnd < 4 || yearEnd > 14
        ? NaN
        : text[0] === '-'
          ? -1
          : text[0] === '+'
            ? 1
            : NaN;
  if (!sign || text[yearEnd] !== '-' || text[yearEnd + 3] !== '-') return undefined;
  const year = sign * digitsAt(text, yearEnd === 4 ? 0 : 1, yearEnd);
  const month = digitsAt(text, yearEnd + 1, yearEnd + 3);
  const day = digitsAt(text, yearEnd + 4, yearEnd + 6);
  const isReal = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isReal && !isNaN(year) ? dayNumber(year, month, day) : undefined;
}
