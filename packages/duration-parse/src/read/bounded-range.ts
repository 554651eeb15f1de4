import { noAmounts } from '../amounts.js';
import type { Limits } from '../limits.js';
import type { Settings } from '../options.js';
import { PUNCTUATION } from './asides.js';
import { readEnd, type End } from './range-end.js';
import { Scanner } from './scanner.js';

/** Words that make a duration an end of a range. */
interface Marker {
  readonly pattern: RegExp;
  readonly side: 'min' | 'max';
  readonly isExcluded: boolean;
}

/** A marker that was found, and a scanner over the text without its words. */
interface Marked {
  readonly marker: Marker;
  readonly scanner: Scanner;
}

const MARKERS: readonly Marker[] = [
  {
    pattern:
      /^(?:up to|at most|not? (?:more|longer) than|max(?:imum)?\b\.?|<=|≤)|(?<!more )\bor (?:less|fewer|shorter)\b|\bat most\s*$/i,
    side: 'max',
    isExcluded: false,
  },
  {
    pattern:
      /^(?:at least|not? less than|min(?:imum)?\b\.?|>=|≥)|\bor (?:more|longer)\b|\bat least\s*$|(?<=\p{N})\+(?=\s*\p{L})|\+\s*$/iu,
    side: 'min',
    isExcluded: false,
  },
  { pattern: /^(?:less than|under\b|<)/i, side: 'max', isExcluded: true },
  { pattern: /^(?:more than|over\b|>)/i, side: 'min', isExcluded: true },
];
// What leads from a lower end to the words of an upper one.
const TO_UPPER_END =
  /(?<=\S)(?:, ?| )(?:(?:and|or|but) )?(?=(?:up to|at most|not? (?:more|longer) than|less than|under) +\S)/i;

function findMarker(text: string, start: number, settings: Settings): Marked | undefined {
  const written = text.slice(start);
  const marker = MARKERS.find(({ pattern }) => pattern.test(written));
  if (!marker) return undefined;
  // Blanking the words keeps every position where it was.
  const rest = written.replace(marker.pattern, (words) => ' '.repeat(words.length));
  const scanner = new Scanner(text.slice(0, start) + rest, start, settings, text);
  if (written.search(marker.pattern) === 0) scanner.skip(PUNCTUATION);
  return { marker, scanner };
}

function readBound(scanner: Scanner, impliedUnit?: number): End {
  const end = readEnd(scanner, impliedUnit);
  // `at least 3 days ago` would need a range with no lower end.
  if (end.isAgo) scanner.fail('a bound without ago', end.parts[0].at);
  return end;
}

/** Reads `at least 1 hour or up to 6 hours`, where the first words may be left out before `up to`. */
function readBothBounds(text: string, start: number, settings: Settings): Limits | undefined {
  const link = TO_UPPER_END.exec(text);
  if (!link) return undefined;
  const upperAt = link.index + link[0].length;
  const upper = findMarker(text, upperAt, settings);
  const lowerText = text.slice(0, link.index);
  const lower = findMarker(lowerText, start, settings);
  const hasLowerEnd = lower ? lower.marker.side === 'min' : /^up to/i.test(text.slice(upperAt));
  if (!upper || !hasLowerEnd) return undefined;
  const max = readBound(upper.scanner);
  const min = readBound(
    lower?.scanner ?? new Scanner(lowerText, start, settings),
    max.parts[0].unit,
  );
  return {
    min: min.amounts,
    max: max.amounts,
    excludeMin: lower?.marker.isExcluded,
    excludeMax: upper.marker.isExcluded,
    isApproximate: min.hasHedge || max.hasHedge,
  };
}

/** Reads a range whose ends are named by words such as `at least`; `undefined` if there are none. */
export function readBounds(text: string, start: number, settings: Settings): Limits | undefined {
  const both = readBothBounds(text, start, settings);
  if (both) return both;
  const marked = findMarker(text, start, settings);
  if (!marked) return undefined;
  const { side, isExcluded } = marked.marker;
  const { amounts, hasHedge: isApproximate } = readBound(marked.scanner);
  if (side === 'min') return { min: amounts, excludeMin: isExcluded, isApproximate };
  return { min: noAmounts(), max: amounts, excludeMax: isExcluded, isApproximate };
}
