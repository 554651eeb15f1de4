import type { Amounts } from '../amounts.js';
import { readDuration, type Reading } from './grammar.js';
import { isNegative, sumParts } from './parts.js';
import type { Scanner } from './scanner.js';

/** One end of a range, as it was written. */
export interface End extends Reading {
  readonly amounts: Amounts;
  readonly hasHedge: boolean;
}

/** Reads one end. A number alone takes `impliedUnit`. */
export function readEnd(scanner: Scanner, impliedUnit?: number): End {
  const { parts, isAgo } = readDuration(scanner, impliedUnit);
  // In a range, a rise in unit or a change of sign marks a missed divider.
  const odd = parts.find(
    (part, i) =>
      i > 0 && (part.unit < parts[i - 1].unit || isNegative(part) !== isNegative(parts[0])),
  );
  if (odd) scanner.fail('units from large to small, under one sign', odd.at);
  return { parts, isAgo, amounts: sumParts(scanner, parts), hasHedge: scanner.hasHedge };
}
