import { exact, refuse } from '@spanwise/range-core/internal/checks';
import type { Lengths } from './lengths.js';
import {
  DAYS,
  FIELDS,
  MICROSECONDS,
  MILLIS,
  MILLISECONDS,
  MONTHS,
  NANOSECONDS,
  WEEKS,
  YEARS,
  type DurationFields,
} from './units.js';

/** A whole number of each unit, by index. Whole numbers keep decimal text exact. */
export type Amounts = number[];

/** A part of one, kept exact. */
export interface Fraction {
  readonly numerator: number;
  readonly denominator: number;
}

/** Amounts that are all zero. */
export function noAmounts(): Amounts {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/**
 * Adds a fraction of a unit as whole smaller units, to the nearest nanosecond. A fraction of a
 * month has no exact length: unless it is the average, nothing is added and the result is false.
 */
export function addFraction(
  amounts: Amounts,
  unit: number,
  { numerator, denominator }: Fraction,
  lengths: Lengths,
): boolean {
  if (unit === YEARS) {
    amounts[MONTHS] += Math.trunc((numerator * 12) / denominator);
    const ofMonth = { numerator: (numerator * 12) % denominator, denominator };
    return addFraction(amounts, MONTHS, ofMonth, lengths);
  }
  if (unit === MONTHS && numerator !== 0 && !lengths.isAverage) return false;
  const nanosOf = (each: number): number => Math.round(lengths.millis[each] * 1e6);
  let rest = Math.round((numerator * nanosOf(unit)) / denominator);
  for (let smaller = unit === MONTHS ? DAYS : unit; rest !== 0; smaller++) {
    amounts[smaller] += Math.trunc(rest / nanosOf(smaller));
    rest %= nanosOf(smaller);
  }
  return true;
}

/** The total of the units from `largest` down, in milliseconds. */
export function millisFrom(
  amounts: Amounts,
  largest: number,
  sizes: readonly number[] = MILLIS,
): number {
  let whole = 0;
  for (let unit = largest; unit <= MILLISECONDS; unit++) {
    if (amounts[unit] !== 0) whole = exact(whole + exact(amounts[unit] * sizes[unit]));
  }
  const nanos = exact(amounts[MICROSECONDS] * 1e3 + amounts[NANOSECONDS]);
  return withNanos(whole, nanos);
}

/** Whole milliseconds and some nanoseconds, in milliseconds. */
export function withNanos(whole: number, nanos: number): number {
  // One division of whole numbers gives the double nearest to the decimal.
  if (nanos !== 0 && Math.abs(whole) < 4e9) return (whole * 1e6 + nanos) / 1e6;
  return whole + nanos / 1e6;
}

/** The years and months, in months. */
export function monthsOf(amounts: Amounts): number {
  return exact(amounts[YEARS] * 12 + amounts[MONTHS]);
}

/** Refuses to give months a length that the caller did not ask for. */
export function refuseCalendarUnits(given: unknown, position?: number): never {
  return refuse(
    'AMBIGUOUS',
    { option: 'calendarUnits', words: (set) => `${set('average')} for months` },
    given,
    position,
  );
}

/** The whole duration in milliseconds. */
export function toMillis(amounts: Amounts, { isAverage, millis }: Lengths, given: unknown): number {
  if (!isAverage && monthsOf(amounts)) refuseCalendarUnits(given, 0);
  return millisFrom(amounts, isAverage ? YEARS : WEEKS, millis);
}

/** The amounts as fields. What is below a millisecond becomes a fraction of one. */
export function toFields(amounts: Amounts): DurationFields {
  const fields: DurationFields = {};
  FIELDS.forEach((name, unit) => {
    const amount = unit === MILLISECONDS ? millisFrom(amounts, unit) : exact(amounts[unit]);
    if (amount) fields[name] = amount;
  });
  return fields;
}
