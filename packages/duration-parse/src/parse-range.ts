import { SpanwiseError } from '@spanwise/range-core';
import { attempt, expectText, refuse } from '@spanwise/range-core/internal/checks';
import { noAmounts, type Amounts } from './amounts.js';
import { DurationRange, excessOf, type Limits } from './duration-range.js';
import { readParts, sumParts } from './grammar.js';
import { settingsOf, type DurationOptions, type Settings } from './options.js';
import { MAX_TEXT, Scanner } from './scanner.js';

type Side = 'min' | 'max';

// Words that make one duration an end: which end, and whether it is left out.
const MARKERS: [RegExp, Side, boolean][] = [
  [
    /^(?:up to|at most|no more than|max(?:imum)?\b\.?|<=|≤)|\bor (?:less|fewer|shorter)\b/i,
    'max',
    false,
  ],
  [
    /^(?:at least|no less than|min(?:imum)?\b\.?|>=|≥)|\bor (?:more|longer)\b|(?<=\p{N})\+(?=\s*\p{L})|\+\s*$/iu,
    'min',
    false,
  ],
  [/^(?:less than|under\b|<)/i, 'max', true],
  [/^(?:more than|over\b|>)/i, 'min', true],
];
const DIVIDER = /[-‐-―−~]|\.\.|\bto\b|\bor\b/gi;
// Each divider is tried in turn; a bound on their number keeps the whole linear.
const MOST_DIVIDERS = 24;

/** Reads one end. A number alone takes `impliedUnit`. Also gives the end's first unit. */
function readEnd(scanner: Scanner, impliedUnit?: number): [Amounts, number] {
  const parts = readParts(scanner, impliedUnit);
  // In a range, a rise in unit or a change of sign marks a missed divider.
  const odd = parts.find(
    (part, i) => i && (part.unit < parts[i - 1].unit || (part.sign || 1) !== (parts[0].sign || 1)),
  );
  if (odd) scanner.fail('units from large to small, under one sign', odd.at);
  return [sumParts(scanner, parts), parts[0].unit];
}

function readOneSided(text: string, start: number, settings: Settings): Limits | undefined {
  for (const [pattern, side, isExcluded] of MARKERS) {
    // Blanking the words keeps every position where it was.
    const rest = text.slice(start).replace(pattern, (words) => ' '.repeat(words.length));
    if (rest === text.slice(start)) continue;
    const [end] = readEnd(new Scanner(text.slice(0, start) + rest, 0, settings));
    return side === 'min'
      ? { min: end, excludeMin: isExcluded }
      : { min: noAmounts(), max: end, excludeMax: isExcluded };
  }
  return undefined;
}

function ordered(limits: Limits, text: string, at: number, settings: Settings): Limits {
  const isReversed = limits.max && excessOf(limits.min, limits.max, settings.isAverage)[0] > 0;
  return isReversed ? refuse('REVERSED_RANGE', 'the shorter duration first', text, at) : limits;
}

/** One reader for each way in which the text could be divided into two ends, or not at all. */
function readingsOf(text: string, from: number, settings: Settings): (() => Limits)[] {
  const [opening = ''] = /^(?:between|from)\b/i.exec(text.slice(from)) ?? [];
  const start = from + opening.length;
  const dividers = [...text.matchAll(/^b/i.test(opening) ? /\band\b|&|[-‐-―]/gi : DIVIDER)].filter(
    ({ index }) => index > start,
  );
  if (dividers.length > MOST_DIVIDERS)
    refuse('INVALID_TEXT', 'one range', text, dividers[MOST_DIVIDERS].index);
  const readings = dividers.map(({ 0: divider, index }) => (): Limits => {
    const [max, unit] = readEnd(new Scanner(text, index + divider.length, settings));
    const [min] = readEnd(new Scanner(text.slice(0, index), start, settings), unit);
    return ordered({ min, max }, text, index, settings);
  });
  const undivided = (): Limits => {
    if (opening) refuse('INVALID_TEXT', 'a second duration', text, text.length);
    const [end] = readEnd(new Scanner(text, start, settings));
    return { min: end, max: end };
  };
  return [...readings, undivided];
}

function readLimits(text: string, settings: Settings): Limits {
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

/** Reads a range of durations: `10-20 min`, `between 1 and 2 hours`, `up to 3 days`, `2+ hours`. */
export function parseDurationRange(text: string, options?: DurationOptions): DurationRange {
  const settings = settingsOf(options);
  return new DurationRange(readLimits(text, settings), settings);
}

/** Like `parseDurationRange`, but gives `undefined` for text that it refuses. */
export function tryParseDurationRange(
  text: string,
  options?: DurationOptions,
): DurationRange | undefined {
  settingsOf(options);
  return attempt(() => parseDurationRange(text, options));
}
