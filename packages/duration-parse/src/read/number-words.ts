import type { Scanner } from './scanner.js';
import { skipAnd } from './unit-words.js';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';

const SMALL_VALUES = new Map(SMALL.split(' ').map((word, i) => [word, i]));
const TENS_VALUES = new Map(TENS.split(' ').map((word, i) => [word, 20 + i * 10]));

function digitOf(word: string): number | undefined {
  const value = SMALL_VALUES.get(word) ?? 0;
  return value >= 1 && value <= 9 ? value : undefined;
}

function readBelowHundred(scanner: Scanner): number | undefined {
  const tens = scanner.word((word) => TENS_VALUES.get(word));
  if (tens === undefined) return scanner.word((word) => SMALL_VALUES.get(word));
  return tens + (scanner.word(digitOf) ?? 0);
}

/** Consumes a whole number in English words, from `a` to `nine hundred ninety-nine`. */
export function readNumberWords(scanner: Scanner): number | undefined {
  // `a` and `an` are units or other words in other languages.
  if (scanner.settings.words || scanner.sees(/-/y)) return undefined;
  const count = scanner.oneOf('a', 'an', 'another') ? 1 : readBelowHundred(scanner);
  if (!count || !scanner.oneOf('hundred')) return count;
  const { at } = scanner;
  skipAnd(scanner);
  const rest = readBelowHundred(scanner);
  if (rest === undefined) scanner.at = at;
  return count * 100 + (rest ?? 0);
}
