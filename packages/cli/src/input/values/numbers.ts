import { digitsAt } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../../run/errors.js';
import type { Conventions } from './conventions.js';

/** How many digits a double always holds. */
export const EXACT_DIGITS = 15;

// Digits, perhaps in groups of three, then a fraction and an exponent.
const WITH_MARK = {
  '.': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+|(?=,\d))(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** The number in a cell, with either decimal mark; `undefined` if it holds none. */
export function readNumber(cell: string, { decimal, usesPoint }: Conventions): number | undefined {
  const whole = cell && cell.length <= EXACT_DIGITS ? digitsAt(cell, 0, cell.length) : NaN;
  if (!isNaN(whole)) return whole;
  const text = cell.replace('−', '-').replace(/\s/g, ' ');
  const fitsPoint = WITH_MARK['.'].test(text);
  const fitsComma = WITH_MARK[','].test(text);
  if (!fitsPoint && !fitsComma) return undefined;
  let mark: '.' | ',' = fitsPoint ? '.' : ',';
  if (fitsPoint !== fitsComma) decimal.witness(mark, cell);
  else if (/[.,]/.test(text))
    mark = decimal.decide(cell, usesPoint && text.includes('.') ? '.' : undefined);
  const number = Number(text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
  if (Math.abs(number) >= 2 ** 53)
    throw new RowError(`${quote(cell)} is too large to be held exactly`);
  return number + 0;
}
