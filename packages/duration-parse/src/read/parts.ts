import { addFraction, noAmounts, refuseCalendarUnits, type Amounts } from '../amounts.js';
import type { Quantity } from './quantity.js';
import type { Scanner, Sign } from './scanner.js';
import type { Meaning } from '../word-table.js';

/** One number of a duration, with its unit. */
export interface Part {
  readonly at: number;
  readonly quantity: Quantity;
  readonly unit: number;
  readonly sign: Sign;
}

/** A part as it was written, whose word may stand for several units. */
export interface WrittenPart extends Omit<Part, 'unit'> {
  readonly meaning: Meaning;
  /** Whether it is a fraction of the unit before it, as in `an hour and a half`. */
  readonly isRemainder?: boolean;
}

/** Whether the part counts backwards. */
export function isNegative(part: Part): boolean {
  return part.sign < 0;
}

/** The parts, each with the opposite sign. */
export function negated(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, sign: isNegative(part) ? 1 : -1 }));
}

/** Adds up the parts of a duration. */
export function sumParts(scanner: Scanner, parts: readonly Part[]): Amounts {
  const amounts = noAmounts();
  for (const part of parts) {
    const { whole, numerator, denominator } = part.quantity;
    const factor = isNegative(part) ? -1 : 1;
    amounts[part.unit] += factor * whole;
    const fraction = { numerator: factor * numerator, denominator };
    if (!addFraction(amounts, part.unit, fraction, scanner.settings))
      refuseCalendarUnits(scanner.text, part.at);
  }
  return amounts;
}
