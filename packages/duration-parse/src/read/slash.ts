import { HOURS, MINUTES, SECONDS } from '../units.js';
import type { Scanner } from './scanner.js';

/** Two numbers with a slash between them, as they were written. */
export interface SlashedPair {
  readonly at: number;
  readonly first: number;
  readonly second: number;
}

const EVERYDAY_DENOMINATORS = [2, 3, 4, 8];

function isInLowestTerms(first: number, second: number): boolean {
  return second === 0 ? first === 1 : isInLowestTerms(second, first % second);
}

/** Whether two numbers make a fraction of the kind that recipes have, such as `3/4`. */
export function isEverydayFraction(first: number, second: number): boolean {
  return first < second && EVERYDAY_DENOMINATORS.includes(second) && isInLowestTerms(first, second);
}

/** Whether `11/2` may be `1 1/2` that has lost its space. */
function mayBeMixedNumber({ first, second }: SlashedPair): boolean {
  return first > 10 && isEverydayFraction(first % 10, second);
}

/** Whether `10/15 minutes` may be a choice of two numbers. `word` is the unit as it was written. */
function mayBeChoice(
  { first, second }: SlashedPair,
  unit: number | undefined,
  word: string,
): boolean {
  if (first === 0 || first > second) return false;
  // Exposures are written as `10/1250 s`, and the minutes of a timesheet as `15/60 h`.
  if ((second >= 100 && second > first * 4) || (unit === HOURS && second === 60)) return false;
  const isPlural = /^\p{L}{2,}s$/iu.test(word);
  if (first === 1) return second === 2 && isPlural && unit !== HOURS && unit !== SECONDS;
  if (unit === HOURS && first === 3 && second === 4) return false;
  if (isPlural || !isInLowestTerms(first, second)) return true;
  if (/^(?:second|minute|hour|day|week|month|year)$/i.test(word)) return false;
  return unit === MINUTES || !(isEverydayFraction(first, second) || second === 10);
}

/** Throws for a fraction that has a second likely reading. */
export function refuseDoubtfulFraction(
  scanner: Scanner,
  pair: SlashedPair,
  unit: number | undefined,
  word: string,
): void {
  if (mayBeMixedNumber(pair))
    scanner.fail('a space before the fraction, or a decimal number,', pair.at, 'AMBIGUOUS');
  if (mayBeChoice(pair, unit, word))
    scanner.fail('a dash for a range, or "of" after a fraction,', pair.at, 'AMBIGUOUS');
}
