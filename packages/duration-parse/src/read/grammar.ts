import { expectText } from '@spanwise/range-core/internal/checks';
import type { Amounts } from '../amounts.js';
import type { Settings } from '../options.js';
import { readEnding, seesEnding, skipOpening } from './asides.js';
import { readClock } from './clock.js';
import { readIso } from './iso.js';
import { settleUnits } from './neighbours.js';
import { readPart, type Lead } from './number-and-unit.js';
import { isNegative, negated, sumParts, type Part, type WrittenPart } from './parts.js';
import { MAX_TEXT, Scanner, type Sign } from './scanner.js';
import { skipAnd } from './unit-words.js';

/** One duration as it was written. */
export interface Reading {
  readonly parts: readonly Part[];
  /** Whether it ends in `ago`, which its parts already reflect. */
  readonly isAgo: boolean;
}

/** The amounts that text spells. */
export function readAmounts(text: string, settings: Settings): Amounts {
  expectText(text, MAX_TEXT);
  const scanner = new Scanner(text, 0, settings);
  return sumParts(scanner, readDuration(scanner).parts);
}

/** Reads a whole duration. `impliedUnit` is the unit of the other end of a range. */
export function readDuration(scanner: Scanner, impliedUnit?: number): Reading {
  scanner.space();
  skipOpening(scanner);
  const isVerbose = scanner.skip(/@\s*/y);
  const sign = scanner.sign();
  const iso = readIso(scanner);
  let parts = iso ?? readList(scanner, sign, impliedUnit);
  if (iso && sign < 0) parts = negated(parts);
  const endingAt = scanner.at;
  const { isAgo } = readEnding(scanner);
  if (!scanner.isAtEnd) scanner.fail('the end');
  if (!isAgo) return { parts, isAgo };
  // PostgreSQL's verbose form uses the word as a mere sign, also beside a minus.
  if (isVerbose) return { parts: negated(parts), isAgo: false };
  if (sign !== 0 || parts.some(isNegative))
    scanner.fail('a sign or ago, not both,', endingAt, 'AMBIGUOUS');
  return { parts: negated(parts), isAgo };
}

function readList(scanner: Scanner, firstSign: Sign, impliedUnit: number | undefined): Part[] {
  const written: WrittenPart[] = [];
  // PostgreSQL's later signs and Python's comma before a clock give each part its own sign.
  // Otherwise the first covers them all.
  let hasOwnSigns = false;
  let lead: Lead | undefined = { hasComma: false, hasAnd: false, sign: firstSign };
  while (lead) {
    const clock = readClock(scanner, lead.sign, impliedUnit);
    if (lead.previous && (lead.sign !== 0 || (clock && lead.hasComma))) hasOwnSigns = true;
    written.push(...(clock ?? [readPart(scanner, lead, impliedUnit)]));
    lead = readLead(scanner, written[written.length - 1]);
  }
  const parts = settleUnits(scanner, written);
  return hasOwnSigns ? parts : parts.map((part) => ({ ...part, sign: firstSign }));
}

/** Consumes what joins one part to the next; `undefined` if no part follows. */
function readLead(scanner: Scanner, previous: WrittenPart): Lead | undefined {
  if (seesEnding(scanner)) return undefined;
  const end = scanner.at;
  const hasComma = scanner.skip(/\s*[,،、，፣၊]/y);
  const hasAnd = skipAnd(scanner);
  const signedPart = scanner.settings.words?.leading.length ? /[-−+][\d\p{L}]/uy : /[-−+]\d/y;
  const sign = scanner.space() && scanner.sees(signedPart) ? scanner.sign() : 0;
  const isAtPart = scanner.sees(/[\p{L}\p{N}]|\.\d/uy);
  if (hasComma || hasAnd || isAtPart) return { previous, hasComma, hasAnd, sign };
  scanner.at = end;
  return undefined;
}
