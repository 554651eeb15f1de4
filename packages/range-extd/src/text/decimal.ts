/** The exact value of a decimal number: `digits` times ten to the `power`. Zero has no digits. */
interface Decimal {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly power: number;
}

/** A double holds any number of this many digits, so shorter text is never changed by rounding. */
export const SAFE_DIGITS = 15;

function decimalOf(text: string): Decimal {
  const [mantissa, exponent] = text.toLowerCase().split('e');
  const [whole, fraction] = mantissa.replace(/^[+-]/, '').split('.');
  const all = whole + (fraction ?? '');
  let end = all.length;
  while (end > 0 && all[end - 1] === '0') end--;
  if (end === 0) return { isNegative: false, digits: '', power: 0 };
  return {
    isNegative: mantissa[0] === '-',
    digits: all.slice(0, end).replace(/^0+/, ''),
    power: Number(exponent ?? 0) + whole.length - end,
  };
}

/** Whether two spellings of decimal numbers mean exactly the same number. */
export function isSameDecimal(a: string, b: string): boolean {
  const x = decimalOf(a);
  const y = decimalOf(b);
  return x.isNegative === y.isNegative && x.digits === y.digits && x.power === y.power;
}

/** Whether text spells a whole number, such as `12`, `12.0` or `1.2e1`. */
export function isWhole(text: string): boolean {
  const [mantissa, exponent] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const point = Math.max(whole.length + Number(exponent ?? 0), 0);
  return !/[1-9]/.test((whole + fraction).slice(point));
}

/** Whether `value`, the double nearest to the number that `text` spells, is another number. */
export function isRounded(text: string, value: number): boolean {
  if (text.length <= SAFE_DIGITS && !text.includes('e') && !text.includes('E')) return false;
  // A double prints as the shortest text that gives it, which need not be its exact value.
  if (isSameDecimal(text, String(value))) return false;
  return !Number.isInteger(value) || !isSameDecimal(text, BigInt(value).toString());
}
