import type { Lengths } from '../lengths.js';
import { MONTHS, SECONDS, YEARS } from '../units.js';
import { certainMeaning } from '../word-table.js';
import { seesEnding, skipBeforeUnit } from './asides.js';
import { refuseDoubt } from './neighbours.js';
import type { WrittenPart } from './parts.js';
import { decimalOf, readQuantity, type Quantity } from './quantity.js';
import type { Scanner, Sign } from './scanner.js';
import { refuseDoubtfulFraction } from './slash.js';
import { readUnit, skipTableWord } from './unit-words.js';

/** What stands before a part. */
export interface Lead {
  readonly previous?: WrittenPart;
  readonly hasComma: boolean;
  readonly hasAnd: boolean;
  readonly sign: Sign;
}

/**
 * A bare last number, as in `1h30`, takes the next unit if it is less than one of the unit before.
 * Months have no next unit, and `1s5` could be tenths.
 */
function fitsNextUnit(whole: number, unitBefore: number, { millis }: Lengths): boolean {
  if (unitBefore === MONTHS || unitBefore >= SECONDS) return false;
  return whole * millis[unitBefore + 1] < millis[unitBefore];
}

/** Consumes one number with its unit. `impliedUnit` is the unit of the other end of a range. */
export function readPart(
  scanner: Scanner,
  lead: Lead,
  impliedUnit: number | undefined,
): WrittenPart {
  const { at } = scanner;
  const { previous, hasAnd, sign } = lead;
  if (scanner.sees(/[\s-]/y)) scanner.fail('a number');
  const wordFirst = readWordFirst(scanner, sign);
  if (wordFirst) return wordFirst;
  const quantity = readQuantity(scanner) ?? scanner.fail('a number', at);
  skipBeforeUnit(scanner);
  if (mayBeMonths(scanner, previous?.meaning.usual)) scanner.fail('min or mo', at, 'AMBIGUOUS');
  const unitAt = scanner.at;
  const meaning = readUnit(scanner);
  if (quantity.pair) {
    const word = scanner.text.slice(unitAt, scanner.at).replace(/\P{L}/gu, '');
    refuseDoubtfulFraction(scanner, quantity.pair, meaning?.usual ?? impliedUnit, word);
  }
  if (meaning) return { at, quantity, meaning, sign };

  if (!seesEnding(scanner)) {
    scanner.space();
    scanner.fail('a unit');
  }
  if (!previous)
    return {
      at,
      quantity,
      meaning: certainMeaning(impliedUnit ?? loneUnit(scanner, quantity)),
      sign,
    };
  const unitBefore = previous.meaning.usual ?? refuseDoubt(scanner, previous);
  const { whole, numerator, denominator } = quantity;
  if (hasAnd && whole === 0 && numerator > 0 && denominator < 10)
    return { at, quantity, meaning: certainMeaning(unitBefore), sign, isRemainder: true };
  if (sign === 0 && denominator === 1 && fitsNextUnit(whole, unitBefore, scanner.settings))
    return { at, quantity, meaning: certainMeaning(unitBefore + 1), sign };
  return scanner.fail('a unit');
}

/** Consumes a part that begins with a word of the caller's table, as the Swahili `saa 2` does. */
function readWordFirst(scanner: Scanner, sign: Sign): WrittenPart | undefined {
  const { at } = scanner;
  for (const meaning of scanner.settings.words?.leading ?? []) {
    const { before, after, count } = meaning;
    if (!skipTableWord(scanner, before)) continue;
    if (count !== undefined) return { at, quantity: decimalOf(count, ''), meaning, sign };
    // The point of an abbreviation may touch the number.
    scanner.skip(/\./y);
    scanner.space();
    const quantity = readQuantity(scanner);
    if (quantity && (!after || skipTableWord(scanner, after)))
      return { at, quantity, meaning, sign };
    scanner.at = at;
  }
  return undefined;
}

/** The unit of a number that is the whole text. Zero needs none. */
function loneUnit(scanner: Scanner, { whole, numerator }: Quantity): number {
  const { defaultUnit } = scanner.settings;
  if (defaultUnit !== undefined) return defaultUnit;
  if (whole === 0 && numerator === 0) return SECONDS;
  return scanner.fail(
    { option: 'defaultUnit', words: (set) => `a unit, or ${set()}` },
    scanner.at,
    'AMBIGUOUS',
  );
}

/** Whether an `m` comes next that may mean months: `1M`, `1y 6m` or `6m 3d`. */
function mayBeMonths(scanner: Scanner, unitBefore: number | undefined): boolean {
  if (scanner.settings.words || (unitBefore !== undefined && unitBefore > MONTHS)) return false;
  if (unitBefore === YEARS) return scanner.sees(/\s*m(?!\p{L})/iuy);
  return scanner.sees(/\s*(?:M(?!\p{L})|m[\s,]*\d+\s*[wd])/uy);
}
