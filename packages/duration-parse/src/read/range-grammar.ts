import { SpanwiseError } from '@spanwise/range-core';
import { attempt, expectText, refuse } from '@spanwise/range-core/internal/checks';
import { excessOf, type Limits } from '../limits.js';
import type { Settings } from '../options.js';
import { readBounds } from './bounded-range.js';
import { isNegative } from './parts.js';
import { readEnd, type End } from './range-end.js';
import { MAX_TEXT, Scanner } from './scanner.js';

const DIVIDER_AFTER_BETWEEN = /\band\b|&|[-‐-―]{1,3}/gi;
const DIVIDER = /-to-|- to\b|[-‐-―]{1,3}|[−~…]|\.{2,3}|\bto\b|\bor\b/gi;
// Each divider is tried in turn; a bound on their number keeps the whole linear.
const MOST_DIVIDERS = 24;

// The hyphen of Slurm's `1-04:18:35` divides nothing.
const DAYS_AND_CLOCK = /(?<=(?<![\p{L}\d:.,])\d+)-\d\d:\d\d:\d\d/uy;

function isInClock(text: string, index: number): boolean {
  DAYS_AND_CLOCK.lastIndex = index;
  return DAYS_AND_CLOCK.test(text);
}

function limitsOf(scanner: Scanner, first: End, second: End): Limits {
  const isApproximate = first.hasHedge || second.hasHedge;
  if (first.isAgo && !second.isAgo)
    scanner.fail('ago after the second end too', scanner.text.length, 'AMBIGUOUS');
  if (first.isAgo === second.isAgo)
    return { min: first.amounts, max: second.amounts, isApproximate };
  // In `2 to 3 days ago` the word covers both ends, and so turns them round.
  if (first.parts.some(isNegative)) scanner.fail('a sign or ago, not both,', 0, 'AMBIGUOUS');
  return { min: second.amounts, max: first.amounts.map((amount) => 0 - amount), isApproximate };
}

/** Reads `an hour or two`: a bare number takes the unit before it, if it is one or two more. */
function readOrTwo(before: Scanner, after: Scanner): Limits | undefined {
  const first = readEnd(before);
  const [{ unit, quantity }, ...others] = first.parts;
  const second = readEnd(after, unit);
  const more = Math.abs(second.amounts[unit]) - quantity.whole;
  const isSimple = others.length === 0 && second.parts.length === 1 && first.amounts[unit] > 0;
  return isSimple && (more === 1 || more === 2) ? limitsOf(after, first, second) : undefined;
}

function readDivided(
  text: string,
  start: number,
  at: number,
  divider: string,
  settings: Settings,
): Limits {
  const before = (): Scanner => new Scanner(text.slice(0, at), start, settings);
  const after = (): Scanner => new Scanner(text, at + divider.length, settings);
  const idiom = /or/i.test(divider) ? attempt(() => readOrTwo(before(), after())) : undefined;
  if (idiom) return idiom;
  const second = readEnd(after());
  const first = readEnd(before(), second.parts[0].unit);
  // `4--6 s` has a typist's dash, but after a negative end, as in `-6--4 s`, the hyphen is a minus.
  // That of `4–-6 s` is one too, since nobody mixes two kinds of dash.
  const mayEndInMinus = /^[-‐-―]+-$/.test(divider) && after().sees(/[^\s-]/y);
  if (mayEndInMinus && (first.parts.some(isNegative) || divider[0] !== '-'))
    return readDivided(text, start, at, divider.slice(0, -1), settings);
  return limitsOf(after(), first, second);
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
  const dividers = [...text.matchAll(pattern)].filter(
    ({ index }) => index > start && !isInClock(text, index),
  );
  if (dividers.length > MOST_DIVIDERS)
    refuse('INVALID_TEXT', 'one range', text, dividers[MOST_DIVIDERS].index);
  const readings = dividers.map(
    (divider) => (): Limits =>
      ordered(
        readDivided(text, start, divider.index, divider[0], settings),
        text,
        divider.index,
        settings,
      ),
  );
  const undivided = (): Limits => {
    if (opening) refuse('INVALID_TEXT', 'a second duration', text, text.length);
    const { amounts, hasHedge } = readEnd(new Scanner(text, start, settings));
    return { min: amounts, max: amounts, isApproximate: hasHedge };
  };
  return [...readings, undivided];
}

/** The ends of the range that text spells. */
export function readLimits(text: string, settings: Settings): Limits {
  expectText(text, MAX_TEXT);
  const start = text.length - text.trimStart().length;
  const bounded = readBounds(text, start, settings);
  if (bounded) return ordered(bounded, text, start, settings);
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
