import { expectText } from '@spanwise/range-core/internal/checks';
import type { Amounts } from '../amounts.js';
import type { Settings } from '../options.js';
import { MONTHS, SECONDS, YEARS } from '../units.js';
import { readClock } from './clock.js';
import { readIso } from './iso.js';
import { negated, sumParts, type Part } from './parts.js';
import { readQuantity, type Quantity } from './quantity.js';
import { MAX_TEXT, Scanner, type Sign } from './scanner.js';

/** What stands before a part. */
interface Lead {
  readonly previous?: Part;
  readonly hasAnd: boolean;
  readonly sign: Sign;
}

// A bare last number, as in `1h30`, takes the next unit if it is less than one of the unit before.
// Months have no next unit, and `1s5` could be tenths.
const NEXT_UNIT_LIMITS = [12, 0, 7, 24, 60, 60];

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
  const parts: Part[] = [];
  // PostgreSQL and Python give each part its own sign. Otherwise the first covers them all.
  let hasOwnSigns = false;
  let lead: Lead | undefined = { hasAnd: false, sign: firstSign };
  while (lead) {
    const clock = readClock(scanner, lead.sign, impliedUnit);
    if (lead.previous && (clock || lead.sign !== 0)) hasOwnSigns = true;
    for (const part of clock ?? [readPart(scanner, lead, impliedUnit)]) {
      if (!part.isRemainder && parts.some(({ unit }) => unit === part.unit))
        scanner.fail('each unit once', part.at);
      parts.push(part);
    }
    lead = readLead(scanner, parts[parts.length - 1]);
  }
  return hasOwnSigns ? parts : parts.map((part) => ({ ...part, sign: firstSign }));
}

/** Consumes what joins one part to the next; `undefined` if no part follows. */
function readLead(scanner: Scanner, previous: Part): Lead | undefined {
  const end = scanner.at;
  const hasComma = scanner.skip(/\s*,/y);
  const hasAnd = scanner.and();
  const sign = scanner.space() && scanner.sees(/[-−+]\d/y) ? scanner.sign() : 0;
  const isAtPart = scanner.sees(/[\p{L}\p{N}]|\.\d/uy) && !scanner.sees(/ago/iy);
  if (hasComma || hasAnd || isAtPart) return { previous, hasAnd, sign };
  scanner.at = end;
  return undefined;
}

function readPart(scanner: Scanner, lead: Lead, impliedUnit: number | undefined): Part {
  const { at } = scanner;
  const { previous, hasAnd, sign } = lead;
  if (scanner.sees(/[\s-]/y)) scanner.fail('a number');
  const quantity = readQuantity(scanner) ?? scanner.fail('a number', at);
  if (mayBeMonths(scanner, previous)) scanner.fail('min or mo', at, 'AMBIGUOUS');
  const unit = scanner.unit();
  if (unit !== undefined) return { at, quantity, unit, sign };

  scanner.space();
  if (!scanner.isAtEnd) scanner.fail('a unit');
  if (!previous) return { at, quantity, unit: impliedUnit ?? loneUnit(scanner, quantity), sign };
  const { whole, numerator, denominator } = quantity;
  if (hasAnd && whole === 0 && numerator > 0 && denominator < 10)
    return { at, quantity, unit: previous.unit, sign, isRemainder: true };
  if (sign === 0 && denominator === 1 && whole < NEXT_UNIT_LIMITS[previous.unit])
    return { at, quantity, unit: previous.unit + 1, sign };
  return scanner.fail('a unit');
}

/** The unit of a number that is the whole text. Zero needs none. */
function loneUnit(scanner: Scanner, { whole, numerator }: Quantity): number {
  const { defaultUnit } = scanner.settings;
  if (defaultUnit !== undefined) return defaultUnit;
  if (whole === 0 && numerator === 0) return SECONDS;
  return scanner.fail('a unit, or { defaultUnit }', scanner.at, 'AMBIGUOUS');
}

/** Whether an `m` comes next that may mean months: `1M`, `1y 6m` or `6m 3d`. */
function mayBeMonths(scanner: Scanner, previous: Part | undefined): boolean {
  if (scanner.settings.words || (previous && previous.unit > MONTHS)) return false;
  if (previous?.unit === YEARS) return scanner.sees(/\s*m(?!\p{L})/iuy);
  return scanner.sees(/\s*(?:M(?!\p{L})|m[\s,]*\d+\s*[wd])/uy);
}
