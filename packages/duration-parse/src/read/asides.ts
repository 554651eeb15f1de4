import { ENGLISH } from '../units.js';
import type { Scanner } from './scanner.js';

// The words around a duration that leave its length as it is.

const HEDGE =
  /[~≈]|(?:about|around|roughly|approximate(?:ly)?|app?rox|appx|estimated|est|circa|ca|c(?=\.))(?!\p{L})\.?/iuy;
/** What may stand between an opening word and its duration: `approx: 40 s`, `at most, 5 min`. */
export const PUNCTUATION = /\s*(?:[:;=]|[,–-](?=\s))/y;
const ADDITION = /(?:another|(?:an?\s+)?(?:additional|extra|further))\s+/iy;
const INNER_HEDGE = /\s+or\s+so(?=\s+\p{L})|-?ish(?=\s+\p{L})/iuy;
const INNER_ADDITION = /\s+(?:more|additional|extra|further)(?=\s+\p{L})/iuy;
const LAST_HEDGE =
  /\s*,?\s*(?:or\s+(?:so|thereabouts)|more\s+or\s+less|-?ish|roughly|approximately|approx\.?|\(approx\.?\))(?!\p{L})/iuy;
const LAST_ADDITION = /\s+(?:more|longer)(?!\p{L})/iuy;

function skipHedge(scanner: Scanner, pattern: RegExp): void {
  if (scanner.skip(pattern)) scanner.hasHedge = true;
}

function skipFirstHedge(scanner: Scanner): void {
  if (!scanner.skip(HEDGE)) return;
  scanner.hasHedge = true;
  scanner.skip(PUNCTUATION);
  if (scanner.sees(/(?<=[\p{L}.])-\d/uy))
    scanner.fail('a space before a minus, or after a dash,', scanner.at, 'AMBIGUOUS');
}

/** Consumes what may stand before a duration: `about`, `another`. */
export function skipOpening(scanner: Scanner): void {
  skipFirstHedge(scanner);
  scanner.space();
  const { at } = scanner;
  if (!scanner.skip(ADDITION)) return;
  // In `another hour` and `an extra day`, the first word is the number.
  if (scanner.word((word) => ENGLISH.get(word)) !== undefined) scanner.at = at;
  skipFirstHedge(scanner);
  scanner.space();
}

/** Consumes what may stand between a number and its unit: `5 more minutes`, `10 or so days`. */
export function skipBeforeUnit(scanner: Scanner): void {
  if (seesEnding(scanner)) return;
  skipHedge(scanner, INNER_HEDGE);
  scanner.skip(INNER_ADDITION);
}

/** Consumes what may stand after a duration, and says whether that has `ago`. */
export function readEnding(scanner: Scanner): { isAgo: boolean } {
  skipHedge(scanner, LAST_HEDGE);
  const isAgo = scanner.oneOf('ago');
  if (!isAgo) scanner.skip(LAST_ADDITION);
  skipHedge(scanner, LAST_HEDGE);
  scanner.space();
  return { isAgo };
}

/** Whether nothing is left but what may stand after a duration. */
export function seesEnding(scanner: Scanner): boolean {
  // Most text goes on with a digit or ends, which spares it the patterns.
  if (scanner.isAtEnd) return true;
  if (scanner.sees(/,?\s*\d/y)) return false;
  const { at, hasHedge } = scanner;
  readEnding(scanner);
  const { isAtEnd } = scanner;
  scanner.at = at;
  scanner.hasHedge = hasHedge;
  return isAtEnd;
}
