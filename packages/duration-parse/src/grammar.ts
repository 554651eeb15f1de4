import { addFraction, noAmounts, refuseCalendarUnits, type Amounts } from './amounts.js';
import { decimalOf, readQuantity, type Quantity } from './quantity.js';
import type { Scanner } from './scanner.js';
import { DAYS, HOURS, MINUTES, MONTHS, SECONDS, YEARS } from './units.js';

/** One number of a duration, with its unit. */
export interface Part {
  readonly at: number;
  readonly quantity: Quantity;
  readonly unit: number;
  /** The sign written before it: -1, 1, or 0 for none. */
  readonly sign: number;
  /** Whether it is a fraction of the unit before it, as in `an hour and a half`. */
  readonly isRemainder?: boolean;
}

// A bare last number, as in `1h30`, takes the next unit if it is less than one of the unit before.
// Months have no next unit, and `1s5` could be tenths.
const NEXT_UNIT_LIMITS = [12, 0, 7, 24, 60, 60];

/** Reads a whole duration. `impliedUnit` is the unit of the other end of a range. */
export function readParts(scanner: Scanner, impliedUnit?: number): Part[] {
  scanner.space();
  const isVerbose = !!scanner.take(/@\s*/y);
  const sign = scanner.sign();
  const parts = scanner.take(/p(?=[-+\dt]|$)/iy)
    ? readIso(scanner, sign || 1)
    : readList(scanner, sign, impliedUnit);
  const isAgo = isVerbose && scanner.oneOf('ago') === 0;
  scanner.space();
  if (scanner.at < scanner.text.length) scanner.fail('the end');
  return isAgo ? parts.map((part) => ({ ...part, sign: -(part.sign || 1) })) : parts;
}

/** Adds up the parts of a duration. */
export function sumParts(scanner: Scanner, parts: Part[]): Amounts {
  const amounts = noAmounts();
  for (const { at, quantity, unit, sign } of parts) {
    const factor = sign || 1;
    amounts[unit] += factor * quantity[0];
    if (
      !addFraction(amounts, unit, factor * quantity[1], quantity[2], scanner.settings.isAverage)
    ) {
      refuseCalendarUnits(scanner.text, at);
    }
  }
  return amounts;
}

function readIso(scanner: Scanner, sign: number): Part[] {
  const parts: Part[] = [];
  // The letters still allowed, each at the index of its unit.
  let letters = 'YMWD';
  do {
    if (letters.length < 7 && scanner.take(/t/iy)) letters = '....HMS';
    const { at } = scanner;
    const ownSign = scanner.sign() || 1;
    const whole = scanner.take(/\d{1,15}/y) || scanner.fail('a number');
    const quantity = decimalOf(+whole, scanner.take(/[.,]\d+/y).slice(1));
    const unit = letters.indexOf(
      scanner.take(/[a-z]/iy).toUpperCase() || '?',
      (parts.at(-1)?.unit ?? -1) + 1,
    );
    if (unit < 0) scanner.fail('ISO units in order', at);
    parts.push({ at, quantity, unit, sign: sign * ownSign });
  } while (scanner.sees(/[-+\dt]/iy));
  return parts;
}

function readList(scanner: Scanner, firstSign: number, impliedUnit: number | undefined): Part[] {
  const parts: Part[] = [];
  // PostgreSQL and Python give each part its own sign. Otherwise the first covers them all.
  let hasOwnSigns = false;
  for (let sign = firstSign, hasAnd = false; ;) {
    const previous = parts.at(-1);
    const clock = readClock(scanner, sign, impliedUnit);
    hasOwnSigns ||= !!previous && !!(clock ?? sign);
    for (const part of clock ?? [readPart(scanner, sign, previous, hasAnd, impliedUnit)]) {
      if (!part.isRemainder && parts.some(({ unit }) => unit === part.unit))
        scanner.fail('each unit once', part.at);
      parts.push(part);
    }
    const end = scanner.at;
    const hasComma = !!scanner.take(/\s*,/y);
    hasAnd = scanner.and();
    sign = scanner.space() && scanner.sees(/[-−+]\d/y) ? scanner.sign() : 0;
    if (!hasComma && !hasAnd && (!scanner.sees(/[\p{L}\p{N}]|\.\d/uy) || scanner.sees(/ago/iy))) {
      scanner.at = end;
      return hasOwnSigns ? parts : parts.map((part) => ({ ...part, sign: firstSign }));
    }
  }
}

function readPart(
  scanner: Scanner,
  sign: number,
  previous: Part | undefined,
  hasAnd: boolean,
  impliedUnit: number | undefined,
): Part {
  const { at } = scanner;
  const quantity =
    (scanner.sees(/[\s-]/y) ? undefined : readQuantity(scanner)) ?? scanner.fail('a number', at);
  const [whole, numerator, denominator] = quantity;
  if (mayBeMonths(scanner, previous)) scanner.fail('min or mo', at, 'AMBIGUOUS');
  let unit = scanner.unit();
  if (unit >= 0) return { at, quantity, unit, sign };

  scanner.space();
  if (scanner.at < scanner.text.length) scanner.fail('a unit');
  if (!previous) {
    unit =
      impliedUnit ??
      scanner.settings.defaultUnit ??
      (whole || numerator
        ? scanner.fail('a unit, or { defaultUnit }', scanner.at, 'AMBIGUOUS')
        : SECONDS);
  } else if (hasAnd && !whole && numerator && denominator < 10) {
    return { at, quantity, unit: previous.unit, sign, isRemainder: true };
  } else if (!sign && denominator === 1 && whole < NEXT_UNIT_LIMITS[previous.unit]) {
    unit = previous.unit + 1;
  } else {
    scanner.fail('a unit');
  }
  return { at, quantity, unit, sign };
}

/** Whether an `m` comes next that may mean months: `1M`, `1y 6m` or `6m 3d`. */
function mayBeMonths(scanner: Scanner, previous: Part | undefined): boolean {
  if (scanner.settings.words || (previous && previous.unit > MONTHS)) return false;
  return scanner.sees(
    previous?.unit === YEARS ? /\s*m(?!\p{L})/iuy : /\s*(?:M(?!\p{L})|m[\s,]*\d+\s*[wd])/uy,
  );
}

/** Consumes `1:30 h`, `1:02:03.5`, or with days in front `1.02:03:04`. */
function readClock(
  scanner: Scanner,
  sign: number,
  impliedUnit: number | undefined,
): Part[] | undefined {
  const { at, settings } = scanner;
  const clock = scanner.take(/\d{1,15}(?:\.\d\d(?=:\d\d:))?(?::\d+){1,3}/y);
  if (!clock) return undefined;
  const numbers = clock.split(/\D/);
  const fraction = scanner.take(/[.,]\d+/y).slice(1);
  const written = scanner.unit();
  const guess = [written, settings.clockUnit, impliedUnit].find(
    (unit) => unit === HOURS || unit === MINUTES,
  );
  const first = numbers.length > 2 ? SECONDS + 1 - numbers.length : guess;
  if (first === undefined)
    return scanner.fail("{ clock: 'h:mm' } or { clock: 'm:ss' }", at, 'AMBIGUOUS');
  return numbers.map((digits, i) => {
    const unit = first + i;
    const isInRange =
      !i ||
      (digits.length === 2
        ? +digits < (unit === HOURS ? 24 : 60)
        : unit === HOURS && digits.length < 2);
    if (!isInRange || first < DAYS || (written >= 0 && written !== first))
      scanner.fail('h:mm:ss', at);
    return {
      at,
      quantity: decimalOf(+digits, i === numbers.length - 1 ? fraction : ''),
      unit,
      sign,
    };
  });
}
