import { digitsAt } from '@spanwise/range-core/internal/calendar';
import type { Key } from '@spanwise/range-core/internal/model';
import type { ListSyntax } from './syntax.js';

// Most items are whole numbers in bare digits, which have only one reading.

/** One whole number or a range of them, and where its text stops. */
export interface Pages {
  readonly begin: Key;
  readonly end: Key;
  readonly isRange: boolean;
  readonly to: number;
}

/** A double holds every whole number of this many digits. */
const SAFE_DIGITS = 15;
const DASH = /\s*(?:[–—]|\.\.|-{1,3})\s*/y;

/** `5`, `1-3`, `12--15` or `142-5`, if the text has such at a place and its domain takes them. */
export function scanPages(syntax: ListSyntax, text: string, from: number): Pages | undefined {
  if (!syntax.isOfNumbers || !syntax.isDiscrete) return undefined;
  const firstTo = afterDigits(text, from);
  DASH.lastIndex = firstTo;
  // Most single numbers end at a comma, and are spared the pattern.
  const isRange = text[firstTo] !== ',' && DASH.test(text);
  const lastFrom = isRange ? DASH.lastIndex : from;
  const to = isRange ? afterDigits(text, lastFrom) : firstTo;
  if (firstTo === from || to === lastFrom) return undefined;
  const first = digitsAt(text, from, firstTo);
  const shared = syntax.isAbbreviated ? first - (first % 10 ** (to - lastFrom)) : 0;
  const last = shared + digitsAt(text, lastFrom, to);
  return { begin: syntax.keyOfWhole(first), end: syntax.keyOfWhole(last), isRange, to };
}

function afterDigits(text: string, from: number): number {
  const stop = Math.min(from + SAFE_DIGITS, text.length);
  let at = from;
  while (at < stop && digitsAt(text, at, at + 1) >= 0) at++;
  return at;
}

/** The first place from this one on that has no white space. */
export function afterSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at].trim() === '') at++;
  return at;
}
