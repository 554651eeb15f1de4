import type { Fraction } from '../amounts.js';
import { readNumberWords } from './number-words.js';
import type { Scanner } from './scanner.js';
import { isEverydayFraction, type SlashedPair } from './slash.js';
import { skipAnd } from './unit-words.js';

/** A number that is not negative, kept exact: a whole part and a fraction. */
export interface Quantity extends Fraction {
  readonly whole: number;
  /** The numbers of a fraction in digits that stands alone, which its unit may put in doubt. */
  readonly pair?: SlashedPair;
}

const DENOMINATORS = new Map([
  ['half', 2],
  ['halves', 2],
  ['third', 3],
  ['thirds', 3],
  ['quarter', 4],
  ['quarters', 4],
]);
// Digits past a double's precision change nothing.
const MOST_DECIMALS = 18;

/** A whole number and the digits after its decimal mark. */
export function decimalOf(whole: number, digits: string): Quantity {
  const kept = digits.slice(0, MOST_DECIMALS);
  return { whole, numerator: Number(kept), denominator: 10 ** kept.length };
}

/** Consumes a decimal mark of either kind with its digits, and returns the digits. */
export function readDecimals(scanner: Scanner): string {
  return scanner.take(/[.,]\d+/y).slice(1);
}

/** Consumes a number in digits or in English words; `undefined` if there is none. */
export function readQuantity(scanner: Scanner): Quantity | undefined {
  let quantity = readFraction(scanner) ?? readDecimal(scanner) ?? readCount(scanner);
  if (!quantity) return undefined;
  if (quantity.denominator === 1) quantity = withFraction(scanner, quantity);
  if (quantity.denominator === 1) return quantity;
  const hasOf = scanner.oneOf('of');
  const hasArticle = scanner.oneOf('a', 'an');
  return hasOf || hasArticle ? { ...quantity, pair: undefined } : quantity;
}

/** Consumes any fraction after a whole number: `one and a half`, `1 1/2`, `1-1/2`, but not `1 half`. */
function withFraction(scanner: Scanner, quantity: Quantity): Quantity {
  const { at } = scanner;
  const hasAnd = skipAnd(scanner);
  // From 0, the hyphen divides a range.
  const hasHyphen = !hasAnd && quantity.whole > 0 && scanner.skip(/[-‐‑–](?=\p{N})/uy);
  if (!hasHyphen) scanner.space();
  const fraction = hasAnd || !scanner.sees(/\p{L}/uy) ? readFraction(scanner) : undefined;
  if (fraction?.whole === 0) {
    const { numerator, denominator, pair } = fraction;
    // The hyphen of `5-10/15 minutes` may divide a range.
    const isSure = !hasHyphen || isEverydayFraction(numerator, denominator);
    return { whole: quantity.whole, numerator, denominator, pair: isSure ? undefined : pair };
  }
  scanner.at = at;
  return quantity;
}

/** Consumes `1/2`, `½`, `a half` or `three quarters`. */
function readFraction(scanner: Scanner): Quantity | undefined {
  const start = scanner.at;
  const isInDigits = scanner.sees(/\d/y);
  const { numerator, denominator } = readFractionDigits(scanner) ?? readFractionWords(scanner);
  if (denominator === 0) scanner.fail('a number', start);
  if (denominator === 1) {
    scanner.at = start;
    return undefined;
  }
  const whole = Math.floor(numerator / denominator);
  const pair = isInDigits ? { at: start, first: numerator, second: denominator } : undefined;
  return { whole, numerator: numerator % denominator, denominator, pair };
}

function readFractionDigits(scanner: Scanner): Fraction | undefined {
  const symbol = scanner.take(/[¼-¾⅐-⅞]/y).normalize('NFKD');
  const written = symbol || scanner.take(/\d{1,9}[/⁄]\d{1,9}/y);
  if (!written) return undefined;
  const [numerator, denominator] = written.split(/[/⁄]/).map(Number);
  return { numerator, denominator };
}

function readFractionWords(scanner: Scanner): Fraction {
  const numerator = readNumberWords(scanner) ?? 1;
  const denominator = scanner.word((word) => DENOMINATORS.get(word)) ?? 1;
  return { numerator, denominator };
}

/** Whether a number with three digits after its mark is still no count of thousands. */
function seesSureDecimal(scanner: Scanner): boolean {
  const { words } = scanner.settings;
  // Programs print seconds to three places, with no space before the unit.
  if (!words && scanner.sees(/\d+\.\d\d0[mµμun]?s/y)) return true;
  // The language's own mark is decimal, unless a needless last zero makes it look like thousands.
  const mark = words ? words.decimal : '.';
  if (mark === '.') return scanner.sees(/\d+\.\d\d[1-9](?![.,]\d)/y);
  return mark === ',' && scanner.sees(/\d+,\d\d[1-9](?![.,]\d)/y);
}

function readDecimal(scanner: Scanner): Quantity | undefined {
  const { at, settings } = scanner;
  const { decimal } = settings;
  const mayBeGrouped = scanner.sees(/[1-9]\d{0,2}[.,]\d{3}(?!\d|e[-+]?\d)/iy);
  if (mayBeGrouped && !decimal && !seesSureDecimal(scanner))
    scanner.fail(
      { option: 'decimal', words: (set) => `${set('.')} or ${set(',')}` },
      at,
      'AMBIGUOUS',
    );
  let whole = scanner.take(/\d+/y);
  if (mayBeGrouped && decimal) {
    const groups = decimal === '.' ? /(?:,\d{3}(?!\d))+/y : /(?:\.\d{3}(?!\d))+/y;
    whole += scanner.take(groups).replace(/\D/g, '');
  }
  const isAtMark = !decimal || scanner.text[scanner.at] === decimal;
  if (!whole && isAtMark) refusePunctuation(scanner);
  let decimals = isAtMark ? readDecimals(scanner) : '';
  if (!whole && !decimals) return undefined;
  const exponent = readExponent(scanner);
  if (exponent !== 0) [whole, decimals] = withPointMoved(whole, decimals, exponent);
  if (Number(whole) >= 2 ** 53) scanner.fail('a result below 2^53', at, 'OUT_OF_RANGE');
  return decimalOf(Number(whole), decimals);
}

/** Throws for the mark of `approx.,20 min` or `1 hr.20 min`, which may belong to the word before. */
function refusePunctuation(scanner: Scanner): void {
  const isCommaAfterWord = scanner.sees(/,\d/y) && scanner.isAfter(/\p{L}\.?$/u);
  // Go reads `1h.5m`, so a point after a symbol that touches its number is decimal.
  const isPointAfterWord =
    scanner.sees(/\.\d/y) && scanner.isAfter(/(?<!\d)\p{L}(?<!\d[mµμun]s)$/u);
  if (isCommaAfterWord || isPointAfterWord)
    scanner.fail('a space after the mark, or a zero before it,', scanner.at, 'AMBIGUOUS');
}

/** Consumes the `e3` of `2.5e3`, unless `e` is a unit of the caller's language. */
function readExponent(scanner: Scanner): number {
  const pattern = /e[-+]?\d{1,3}(?!\d)/iy;
  if (!scanner.sees(pattern)) return 0;
  if (scanner.settings.words?.following.some(({ after }) => after === 'e')) return 0;
  return Number(scanner.take(pattern).slice(1));
}

/** Multiplies by a power of ten on the digits themselves, which keeps them exact. */
function withPointMoved(whole: string, decimals: string, places: number): [string, string] {
  const zeros = '0'.repeat(Math.abs(places));
  const digits = places > 0 ? whole + decimals + zeros : zeros + whole + decimals;
  const point = whole.length + Math.max(places, 0);
  return [digits.slice(0, point), digits.slice(point).replace(/0+$/, '')];
}

function readCount(scanner: Scanner): Quantity | undefined {
  const count = readNumberWords(scanner);
  return count === undefined ? undefined : decimalOf(count, '');
}
