import { BaseValue } from './base-value.js';
import { NODE, timeOf, type DateNode } from '../nodes.js';
import { unitOf, type EdtfPrecision } from '../periods.js';
import { APPROXIMATE, bitsOf, DAY, MONTH, UNCERTAIN, upToPart, YEAR } from '../qualifiers.js';

/** How sure a part of a date is: `?`, `~`, or both for `%`. */
export interface EdtfQualifier {
  readonly uncertain: boolean;
  readonly approximate: boolean;
}

/** Something for each part of a date. A part that the date lacks is `undefined`. */
export interface EdtfParts<P> {
  readonly year: P;
  /** Or the season. */
  readonly month: P | undefined;
  readonly day: P | undefined;
}

const numberOf = (digits: string): number | undefined =>
  !digits || digits.includes('X') ? undefined : Number(digits);

abstract class BaseDate extends BaseValue<DateNode> {
  /** The unit that the date names. */
  get precision(): EdtfPrecision {
    return unitOf(this[NODE]).precision;
  }

  /** The year, where 0 is 1 BC; `undefined` if a digit of it is unspecified. */
  get year(): number | undefined {
    return numberOf(this[NODE].year);
  }

  /** The digits of each part, with any `X`. */
  get digits(): EdtfParts<string> {
    const { year, month, day } = this[NODE];
    return { year, month: month || undefined, day: day || undefined };
  }

  /** The qualifiers that apply to each part. */
  get qualifiers(): EdtfParts<EdtfQualifier> {
    const { qualifiers, month, day } = this[NODE];
    const of = (part: number): EdtfQualifier => ({
      uncertain: (bitsOf(qualifiers, part) & UNCERTAIN) !== 0,
      approximate: (bitsOf(qualifiers, part) & APPROXIMATE) !== 0,
    });
    return { year: of(YEAR), month: month ? of(MONTH) : undefined, day: day ? of(DAY) : undefined };
  }

  /** Whether any part is uncertain. */
  get isUncertain(): boolean {
    return (this[NODE].qualifiers & upToPart(UNCERTAIN, DAY)) !== 0;
  }

  /** Whether any part is approximate. */
  get isApproximate(): boolean {
    return (this[NODE].qualifiers & upToPart(APPROXIMATE, DAY)) !== 0;
  }
}

abstract class BaseDay extends BaseDate {
  /** The month, from 1; `undefined` if it is left out or a digit of it is unspecified. */
  get month(): number | undefined {
    return numberOf(this[NODE].month);
  }

  /** The day of the month; `undefined` if it is left out or a digit of it is unspecified. */
  get day(): number | undefined {
    return numberOf(this[NODE].day);
  }
}

/** A year, a month or a day. */
export class EdtfDate extends BaseDay {
  /** Which kind of value this is. */
  get kind(): 'date' {
    return 'date';
  }

  /** How many digits of the year are significant, if the date says. */
  get significantDigits(): number | undefined {
    return this[NODE].significant || undefined;
  }
}

/** A day with a time. Its bounds are the day as written, whatever the offset. */
export class EdtfDateTime extends BaseDay {
  /** Which kind of value this is. */
  get kind(): 'dateTime' {
    return 'dateTime';
  }

  /** The hour, from 0 to 24. */
  get hour(): number {
    return Number(timeOf(this[NODE]).slice(0, 2));
  }

  /** The minute. */
  get minute(): number {
    return Number(timeOf(this[NODE]).slice(3, 5));
  }

  /** The second; 60 for a leap second. */
  get second(): number {
    return Number(timeOf(this[NODE]).slice(6, 8));
  }

  /** Minutes ahead of UTC; `undefined` for a local time. */
  get offset(): number | undefined {
    const zone = timeOf(this[NODE]).slice(8);
    if (!zone) return undefined;
    const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
    // Subtracting from zero never gives -0.
    return zone[0] === '-' ? 0 - minutes : minutes;
  }
}

/** A season, quarter, quadrimester or semester. */
export class EdtfSeason extends BaseDate {
  /** Which kind of value this is. */
  get kind(): 'season' {
    return 'season';
  }

  /** The code, from 21 to 41. */
  get season(): number {
    return Number(this[NODE].month);
  }
}

/** The value of a node that is a date or a season. */
export function dateOrSeason(node: DateNode): EdtfDate | EdtfSeason {
  return node.kind === 'season' ? new EdtfSeason(node) : new EdtfDate(node);
}
