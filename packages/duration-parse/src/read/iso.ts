import { DAYS, FIELDS, HOURS, MINUTES, MONTHS, SECONDS, YEARS } from '../units.js';
import type { Part } from './parts.js';
import { decimalOf, readDecimals } from './quantity.js';
import type { Scanner } from './scanner.js';

// Each letter stands at the index of its unit.
const DATE_LETTERS = 'YMWD';
const TIME_LETTERS = '....HMS';
// `0001-02-03` or `0001-034`, then `T04:05:06`, with or without the separators.
const DATE = /\d{4}(?:-\d\d-\d\d|-\d{3}|\d{3,4})(?![\d.,]|[a-su-z])/iy;
const TIME = /t\d\d(?::\d\d(?::\d\d)?|\d{4}(?![.,]\d+[a-z]))(?![\da-z])/iy;

/** Consumes an ISO 8601 duration such as `P1DT2H` or `P0000-00-01T02:00:00`; `undefined` if there is none. */
export function readIso(scanner: Scanner): Part[] | undefined {
  if (!scanner.skip(/p(?=[-+\dt]|$)/iy)) return undefined;
  return readLikeDate(scanner) ?? readWithLetters(scanner);
}

/** Consumes the standard's alternative format, which is laid out as a date and a time. */
function readLikeDate(scanner: Scanner): Part[] | undefined {
  const { at } = scanner;
  const date = scanner.take(DATE);
  const time = scanner.take(TIME);
  if (!date && !time) return undefined;
  const [years, ...ofYear] = date.match(/^\d{4}|\d{3}$(?<=^\d{4}-?\d{3})|\d\d/g) ?? [];
  const [months, days] = ofYear.length === 1 ? ['0', ...ofYear] : ofYear;
  const [hours, minutes, seconds] = time.match(/\d\d/g) ?? [];
  const decimals = seconds ? readDecimals(scanner) : '';
  // The standard lets no field pass the point at which it would carry over.
  const fields: [number, string | undefined, number][] = [
    [YEARS, years, 9999],
    [MONTHS, months, 12],
    [DAYS, days, ofYear.length === 1 ? 365 : 30],
    [HOURS, hours, 24],
    [MINUTES, minutes, 60],
    [SECONDS, seconds, 60],
  ];
  return fields.flatMap(([unit, digits, most]): Part[] => {
    if (digits === undefined) return [];
    if (Number(digits) > most) scanner.fail(`at most ${most} ${FIELDS[unit]}`, at);
    const quantity = decimalOf(Number(digits), unit === SECONDS ? decimals : '');
    return [{ at, quantity, unit, sign: 0 }];
  });
}

function readWithLetters(scanner: Scanner): Part[] {
  const parts: Part[] = [];
  let letters = DATE_LETTERS;
  let largestLeft = 0;
  do {
    if (letters === DATE_LETTERS && scanner.skip(/t/iy)) letters = TIME_LETTERS;
    const { at } = scanner;
    const sign = scanner.sign();
    const whole = scanner.take(/\d{1,15}/y) || scanner.fail('a number');
    const quantity = decimalOf(Number(whole), readDecimals(scanner));
    const letter = scanner.take(/[a-z]/iy).toUpperCase();
    const unit = letters.indexOf(letter, largestLeft);
    if (!letter || unit < 0) scanner.fail('ISO units in order', at);
    parts.push({ at, quantity, unit, sign });
    largestLeft = unit + 1;
  } while (scanner.sees(/[-+\dt]/iy));
  return parts;
}
