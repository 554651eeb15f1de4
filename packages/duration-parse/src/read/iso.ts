import type { Part } from './parts.js';
import { decimalOf, readDecimals } from './quantity.js';
import type { Scanner } from './scanner.js';

// Each letter stands at the index of its unit.
const DATE_LETTERS = 'YMWD';
const TIME_LETTERS = '....HMS';

/** Consumes an ISO 8601 duration such as `P1DT2H`; `undefined` if there is none. */
export function readIso(scanner: Scanner): Part[] | undefined {
  if (!scanner.skip(/p(?=[-+\dt]|$)/iy)) return undefined;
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
