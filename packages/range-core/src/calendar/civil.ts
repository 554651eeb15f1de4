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

/** The day so many months on, in one step. A day that the month lacks becomes its last. */
export function addMonths(number: number, months: number): number {
  if (months === 0) return number;
  const [year, month, day] = civilOf(number);
  const target = year * 12 + month - 1 + months;
  const toYear = Math.floor(target / 12);
  const toMonth = modulo(target, 12) + 1;
  return dayNumber(toYear, toMonth, Math.min(day, daysInMonth(toYear, toMonth)));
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
