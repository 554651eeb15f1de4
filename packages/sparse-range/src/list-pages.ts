import type { Key } from '@spanwise/range-core/internal/model';
import type { ListRules } from './list-options.js';

// Most items are whole numbers in bare digits. They are read sign by sign, since a pattern and its
// pieces of text would take longer than all the rest.

/** One whole number or a range of them, and where its text stops. */
export interface Pages {
  readonly begin: Key;
  readonly end: Key;
  readonly isRange: boolean;
  readonly to: number;
}

/** A double holds every whole number of this many digits. */
const SAFE_DIGITS = 15;
const ZERO = 48;

/** `5`, `1-3`, `12--15` or `142-5`, if the text has such at a place and its domain takes them. */
export function scanPages(rules: ListRules, text: string, from: number): Pages | undefined {
  if (!rules.isOfNumbers || !rules.domain.isDiscrete) return undefined;
  const firstTo = afterDigits(text, from);
  if (firstTo === from || firstTo - from > SAFE_DIGITS) return undefined;
  const first = numberAt(text, from, firstTo);
  const begin = keyOfWhole(rules, first);
  const dash = afterSpaces(text, firstTo);
  const dashTo = afterDash(text, dash);
  if (dashTo === dash) return { begin, end: begin, isRange: false, to: firstTo };

  const lastFrom = afterSpaces(text, dashTo);
  const to = afterDigits(text, lastFrom);
  if (to === lastFrom || to - lastFrom > SAFE_DIGITS) return undefined;
  const shared = rules.isAbbreviated ? first - (first % 10 ** (to - lastFrom)) : 0;
  return {
    begin,
    end: keyOfWhole(rules, shared + numberAt(text, lastFrom, to)),
    isRange: true,
    to,
  };
}

/** The first place from this one on that has no white space. */
export function afterSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text[at])) at++;
  return at;
}

function isSpace(char: string): boolean {
  const code = char.charCodeAt(0);
  return (code <= 32 || code > 126) && char.trim() === '';
}

function afterDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9) at++;
  return at;
}

function afterDash(text: string, from: number): number {
  if (from === text.length) return from;
  const char = text[from];
  if (char === '–' || char === '—') return from + 1;
  if (char === '.') return text[from + 1] === '.' ? from + 2 : from;
  let at = from;
  while (at < from + 3 && text[at] === '-') at++;
  return at;
}

function numberAt(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
  return value;
}

function keyOfWhole({ domain }: ListRules, value: number): Key {
  return domain.isNumeric ? value : BigInt(value);
}
