import { SpanwiseError } from '@spanwise/range-core';
import { expectText, refuse } from '@spanwise/range-core/internal/checks';
import { noAmounts, type Amounts } from '../amounts.js';
import { excessOf, type Limits } from '../limits.js';
import type { Settings } from '../options.js';
import { readParts } from './grammar.js';
import { isNegative, sumParts } from './parts.js';
import { MAX_TEXT, Scanner } from './scanner.js';

/** Words that make one duration an end of a range. */
interface Marker {
  readonly pattern: RegExp;
  readonly side: 'min' | 'max';
  readonly isExcluded: boolean;
}

const MARKERS: readonly Marker[] = [
  {
    pattern:
      /^(?:up to|at most|no more than|max(?:imum)?\b\.?|<=|≤)|\bor (?:less|fewer|shorter)\b/i,
    side: 'max',
    isExcluded: false,
  },
  {
    pattern:
      /^(?:at least|no less than|min(?:imum)?\b\.?|>=|≥)|\bor (?:more|longer)\b|(?<=\p{N})\+(?=\s*\p{L})|\+\s*$/iu,
    side: 'min',
    isExcluded: false,
  },
  { pattern: /^(?:less than|under\b|<)/i, side: 'max', isExcluded: true },
  { pattern: /^(?:more than|over\b|>)/i, side: 'min', isExcluded: true },
];
const DIVIDER_AFTER_BETWEEN = /\band\b|&|[-‐-―]/gi;
const DIVIDER = /[-‐-―−~]|\.\.|\bto\b|\bor\b/gi;
// Each divider is tried in turn; a bound on their number keeps the whole linear.
const MOST_DIVIDERS = 24;

/** Reads one end. A number alone takes `impliedUnit`. */
function readEnd(scanner: Scanner, impliedUnit?: number): { amounts: Amounts; firstUnit: number } {
  const parts = readParts(scanner, impliedUnit);
  // In a range, a rise in unit or a change of sign marks a missed divider.
  const odd = parts.find(
    (part, i) =>
      i > 0 && (part.unit < parts[i - 1].unit || isNegative(part) !== isNegative(parts[0])),
  );
  if (odd) scanner.fail('units from large to small, under one sign', odd.at);
  return { amounts: sumParts(scanner, parts), firstUnit: parts[0].unit };
}

function readOneSided(text: string, start: number, settings: Settings): Limits | undefined {
  for (const { pattern, side, isExcluded } of MARKERS) {
    // Blanking the words keeps every position where it was.
    const rest = text.slice(start).replace(pattern, (words) => ' '.repeat(words.length));
    if (rest === text.slice(start)) continue;
    const end = readEnd(new Scanner(text.slice(0, start) + rest, 0, settings)).amounts;
    return side === 'min'
      ? { min: end, excludeMin: isExcluded }
      : { min: noAmounts(), max: end, excludeMax: isExcluded };
  }
  return undefined;
}

function ordered(limits: Limits, text: string, at: number, settings: Settings): Limits {
  const isReversed = limits.max && excessOf(limits.min, limits.max, settings).least > 0;
  return isReversed ? refuse('REVERSED_RANGE', 'the shorter duration first', text, at) : limits;
}

/** One reader for each way in which the text could be divided into two ends, or not at all. */
function readingsOf(text: string, from: number, settings: Settings): (() => Limits)[] {
  const opening = /^(?:between|from)\b/i.exec(text.slice(from))?.[0] ?? '';
  const start = from + opening.length;
  const pattern = opening.toLowerCase() === 'between' ? DIVIDER_AFTER_BETWEEN : DIVIDER;
  const dividers = [...text.matchAll(pattern)].filter(({ index }) => index > start);
  if (dividers.length > MOST_DIVIDERS)
    refuse('INVALID_TEXT', 'one range', text, dividers[MOST_DIVIDERS].index);
  const readings = dividers.map((divider) => (): Limits => {
    const { index } = divider;
    const max = readEnd(new Scanner(text, index + divider[0].length, settings));
    const min = readEnd(new Scanner(text.slice(0, index), start, settings), max.firstUnit);
    return ordered({ min: min.amounts, max: max.amounts }, text, index, settings);
  });
  const undivided = (): Limits => {
    if (opening) refuse('INVALID_TEXT', 'a second duration', text, text.length);
    const end = readEnd(new Scanner(text, start, settings)).amounts;
    return { min: end, max: end };
  };
  return [...readings, undivided];
}

/** The ends of the range that text spells. */
export function readLimits(text: string, settings: Settings): Limits {
  expectText(text, MAX_TEXT);
  const start = text.length - text.trimStart().length;
  const oneSided = readOneSided(text, start, settings);
  if (oneSided) return ordered(oneSided, text, start, settings);
  const found: Limits[] = [];
  const errors: SpanwiseError[] = [];
  for (const read of readingsOf(text, start, settings)) {
    try {
      found.push(read());
    } catch (error) {
      if (!(error instanceof SpanwiseError)) throw error;
      errors.push(error);
    }
  }
  if (found.length > 1) refuse('AMBIGUOUS', 'a range that divides in one way only', text, start);
  if (found.length) return found[0];
  throw errors.find(({ code }) => code === 'REVERSED_RANGE') ?? errors[0];
}
