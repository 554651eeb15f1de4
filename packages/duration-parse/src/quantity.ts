import type { Scanner } from './scanner.js';

/** A number that is not negative, kept exact: a whole part and a fraction. */
export type Quantity = [whole: number, numerator: number, denominator: number];

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';

/** The digits after a decimal mark, as a fraction. Those past a double's precision change nothing. */
export function decimalOf(whole: number, digits: string): Quantity {
  return [whole, +digits.slice(0, 18), 10 ** Math.min(digits.length, 18)];
}

/** Consumes a number in digits or in English words; `undefined` if there is none. */
export function readQuantity(scanner: Scanner): Quantity | undefined {
  let quantity = readFraction(scanner) ?? readDecimal(scanner) ?? readCount(scanner);
  if (quantity?.[2] === 1) {
    const { at } = scanner;
    const hasAnd = scanner.and();
    scanner.space();
    // `one and a half` and `1 1/2`, but not `one half`, which was read as a fraction above.
    const fraction = hasAnd || !scanner.sees(/\p{L}/uy) ? readFraction(scanner) : undefined;
    if (fraction && !fraction[0]) quantity = [quantity[0], fraction[1], fraction[2]];
    else scanner.at = at;
  }
  if (quantity && quantity[2] > 1) {
    scanner.oneOf('of');
    scanner.oneOf('a', 'an');
  }
  return quantity;
}

/** Consumes `1/2`, `½`, `a half` or `three quarters`. */
function readFraction(scanner: Scanner): Quantity | undefined {
  const start = scanner.at;
  const symbol = scanner.take(/[¼-¾⅐-⅞]/y).normalize('NFKD');
  let [numerator, denominator] = (symbol || scanner.take(/\d{1,9}[/⁄]\d{1,9}/y))
    .split(/[/⁄]/)
    .map(Number);
  if (denominator === 0) scanner.fail('a number', start);
  if (!denominator) {
    numerator = readCount(scanner)?.[0] ?? 1;
    denominator =
      (scanner.oneOf('half', 'halves', 'third', 'thirds', 'quarter', 'quarters') >> 1) + 2;
  }
  if (denominator > 1)
    return [Math.floor(numerator / denominator), numerator % denominator, denominator];
  scanner.at = start;
  return undefined;
}

function readDecimal(scanner: Scanner): Quantity | undefined {
  const { at, settings } = scanner;
  const { decimal } = settings;
  const mayBeGrouped = scanner.sees(/[1-9]\d{0,2}[.,]\d{3}(?!\d)/y);
  // In English a point is decimal, unless a needless last zero makes it look like thousands.
  // Programs print seconds that way too, but with no space before the unit.
  const isPoint = !settings.words && scanner.sees(/\d+\.\d\d(?:[1-9](?![.,]\d)|0[mµμun]?s)/y);
  if (mayBeGrouped && !decimal && !isPoint)
    scanner.fail("{ decimal: '.' } or { decimal: ',' }", at, 'AMBIGUOUS');
  let whole = scanner.take(/\d+/y);
  if (mayBeGrouped && decimal) {
    whole += scanner
      .take(decimal === '.' ? /(?:,\d{3}(?!\d))+/y : /(?:\.\d{3}(?!\d))+/y)
      .replace(/\D/g, '');
  }
  const fraction = scanner.take(decimal === '.' ? /\.\d+/y : decimal ? /,\d+/y : /[.,]\d+/y);
  if (+whole >= 2 ** 53) scanner.fail('a result below 2^53', at, 'OUT_OF_RANGE');
  return whole || fraction ? decimalOf(+whole, fraction.slice(1)) : undefined;
}

/** Consumes a whole number in words, from `a` to `nine hundred ninety-nine`. */
function readCount(scanner: Scanner): Quantity | undefined {
  // `a` and `an` are units or other words in other languages.
  if (scanner.settings.words) return undefined;
  const small = SMALL.split(' ');
  const belowHundred = (): number => {
    const tens = scanner.oneOf(...TENS.split(' '));
    return tens < 0
      ? scanner.oneOf(...small)
      : 21 + tens * 10 + scanner.oneOf(...small.slice(1, 10));
  };
  let count = scanner.sees(/-/y) ? -1 : scanner.oneOf('a', 'an') < 0 ? belowHundred() : 1;
  if (count > 0 && scanner.oneOf('hundred') === 0) {
    const { at } = scanner;
    scanner.and();
    const rest = belowHundred();
    if (rest < 0) scanner.at = at;
    count = count * 100 + Math.max(rest, 0);
  }
  return count < 0 ? undefined : [count, 0, 1];
}
