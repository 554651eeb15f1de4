import { expectText } from '@spanwise/range-core/internal/checks';
import type { Amounts } from '../amounts.js';
import type { Settings } from '../options.js';
import { readClock } from './clock.js';
import { readIso } from './iso.js';
import { settleUnits } from './neighbours.js';
import { readPart, type Lead } from './number-and-unit.js';
import { negated, sumParts, type Part, type WrittenPart } from './parts.js';
import { MAX_TEXT, Scanner, type Sign } from './scanner.js';
import { skipAnd } from './unit-words.js';

/** The amounts that text spells. */
export function readAmounts(text: string, settings: Settings): Amounts {
  expectText(text, MAX_TEXT);
  const scanner = new Scanner(text, 0, settings);
  return sumParts(scanner, readParts(scanner));
}

/** Reads a whole duration. `impliedUnit` is the unit of the other end of a range. */
export function readParts(scanner: Scanner, impliedUnit?: number): Part[] {
  scanner.space();
  const isVerbose = scanner.skip(/@\s*/y);
  const sign = scanner.sign();
  const iso = readIso(scanner);
  let parts = iso ?? readList(scanner, sign, impliedUnit);
  if (iso && sign < 0) parts = negated(parts);
  if (isVerbose && scanner.oneOf('ago')) parts = negated(parts);
  scanner.space();
  if (!scanner.isAtEnd) scanner.fail('the end');
  return parts;
}

function readList(scanner: Scanner, firstSign: Sign, impliedUnit: number | undefined): Part[] {
  const written: WrittenPart[] = [];
  // PostgreSQL and Python give each part its own sign. Otherwise the first covers them all.
  let hasOwnSigns = false;
  let lead: Lead | undefined = { hasAnd: false, sign: firstSign };
  while (lead) {
    const clock = readClock(scanner, lead.sign, impliedUnit);
    if (lead.previous && (clock || lead.sign !== 0)) hasOwnSigns = true;
    written.push(...(clock ?? [readPart(scanner, lead, impliedUnit)]));
    lead = readLead(scanner, written[written.length - 1]);
  }
  const parts = settleUnits(scanner, written);
  return hasOwnSigns ? parts : parts.map((part) => ({ ...part, sign: firstSign }));
}

/** Consumes what joins one part to the next; `undefined` if no part follows. */
function readLead(scanner: Scanner, previous: WrittenPart): Lead | undefined {
  const end = scanner.at;
  const hasComma = scanner.skip(/\s*[,،、，፣၊]/y);
  const hasAnd = skipAnd(scanner);
  const signedPart = scanner.settings.words?.leading.length ? /[-−+][\d\p{L}]/uy : /[-−+]\d/y;
  const sign = scanner.space() && scanner.sees(signedPart) ? scanner.sign() : 0;
  const isAtPart = scanner.sees(/[\p{L}\p{N}]|\.\d/uy) && !scanner.sees(/ago/iy);
  if (hasComma || hasAnd || isAtPart) return { previous, hasAnd, sign };
  scanner.at = end;
  return undefined;
}
